package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.core.internal.binding.constraint.ConstraintAnnotations;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.read.CustomConstraints;
import io.praxee.core.internal.binding.read.Facilities;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.schema.Slot;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Has the container's validator check the custom constraints on an action's own parameters. */
final class MethodConstraints {
  private final Method method;
  private final Facilities facilities;
  private final Map<Integer, Target> targets = new HashMap<>();
  private final boolean acrossParameters;
  private final Class<?> endpoint;
  private @Nullable Object standIn;

  MethodConstraints(InputDeclaration declaration, Facilities facilities) {
    this.method = declaration.method();
    this.endpoint = declaration.endpoint();
    this.facilities = facilities;
    this.acrossParameters =
        ConstraintAnnotations.among(List.of(method.getAnnotations())).stream()
            .anyMatch(constraint -> !ConstraintAnnotations.isBuiltIn(constraint));
    if (acrossParameters) {
      makeStandIn();
    }
  }

  boolean spansParameters() {
    return acrossParameters;
  }

  void add(int position, Slot slot, In in, String pointer) {
    Set<Annotation> wanted = CustomConstraints.within(slot);
    if (!wanted.isEmpty()) {
      targets.put(position, new Target(wanted, in, pointer));
      makeStandIn();
    }
  }

  /** The validator needs an instance to find the method's constraints by, but never calls it. */
  private void makeStandIn() {
    standIn =
        Proxy.newProxyInstance(
            endpoint.getClassLoader(),
            new Class<?>[] {endpoint},
            (proxy, called, arguments) ->
                switch (called.getName()) {
                  case "hashCode" -> System.identityHashCode(proxy);
                  case "equals" -> proxy == arguments[0];
                  default -> endpoint.getSimpleName();
                });
  }

  /** Checks the parameters that have a value, and are the payload or are not. */
  void check(@Nullable Object[] arguments, boolean payload, Reading reading) {
    if (standIn == null || (!payload && targets.isEmpty())) {
      return;
    }
    boolean complete = payload && acrossParameters && reading.report().isEmpty();
    CustomConstraints.report(
        facilities
            .validator()
            .get()
            .forExecutables()
            .validateParameters(standIn, method, arguments),
        violation -> {
          Path.Node node = parameterOf(violation);
          if (node.getKind() != ElementKind.PARAMETER) {
            return complete;
          }
          int position = node.as(Path.ParameterNode.class).getParameterIndex();
          Target target = targets.get(position);
          return target != null
              && arguments[position] != null
              && (target.in() == In.PAYLOAD) == payload
              && CustomConstraints.isAmong(violation, target.wanted());
        },
        this::placeOf,
        reading);
  }

  private Place placeOf(ConstraintViolation<?> violation) {
    Path.Node node = parameterOf(violation);
    Target target =
        node.getKind() == ElementKind.PARAMETER
            ? targets.get(node.as(Path.ParameterNode.class).getParameterIndex())
            : null;
    return target == null
        ? new Place(In.QUERY, "")
        : new Place(target.in(), target.pointer() + CustomConstraints.items(violation));
  }

  private static Path.Node parameterOf(ConstraintViolation<?> violation) {
    Iterator<Path.Node> path = violation.getPropertyPath().iterator();
    Path.Node method = path.next();
    return path.hasNext() ? path.next() : method;
  }

  private record Target(Set<Annotation> wanted, In in, String pointer) {}
}
