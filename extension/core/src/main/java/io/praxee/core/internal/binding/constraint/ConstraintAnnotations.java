package io.praxee.core.internal.binding.constraint;

import io.praxee.core.internal.binding.fault.Message;
import jakarta.validation.Constraint;
import jakarta.validation.groups.Default;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the constraints among annotations, and reads what all constraints have. */
public final class ConstraintAnnotations {
  private ConstraintAnnotations() {}

  /** Returns the constraints of the default group, with repeated ones unpacked. */
  public static List<Annotation> among(Collection<Annotation> annotations) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (isConstraint(annotation.annotationType())) {
        List<Class<?>> groups =
            List.of((Class<?>[]) attributes(annotation).getOrDefault("groups", new Class<?>[0]));
        if (groups.isEmpty() || groups.contains(Default.class)) {
          found.add(annotation);
        }
      } else if (isContainer(annotation)) {
        found.addAll(
            among(
                List.of(
                    (Annotation[]) Objects.requireNonNull(attributes(annotation).get("value")))));
      }
    }
    return found;
  }

  public static boolean isBuiltIn(Annotation constraint) {
    return constraint.annotationType().getPackageName().equals("jakarta.validation.constraints");
  }

  /** Tells whether only the container's validator can check a constraint and word its message. */
  public static boolean needsValidator(Annotation constraint) {
    return !isBuiltIn(constraint) || template(constraint).contains("${");
  }

  /** Returns the constraint's own message if it was given one, or else the standard one. */
  static Message message(Annotation constraint, Message standard) {
    String template = template(constraint);
    return template.equals("{" + constraint.annotationType().getName() + ".message}")
        ? standard
        : new Message.Custom(standard.code(), template, attributes(constraint), standard);
  }

  private static String template(Annotation constraint) {
    return String.valueOf(attributes(constraint).get("message"));
  }

  private static boolean isConstraint(Class<?> type) {
    return type.isAnnotationPresent(Constraint.class);
  }

  private static boolean isContainer(Annotation annotation) {
    return Arrays.stream(annotation.annotationType().getDeclaredMethods())
        .anyMatch(
            method ->
                method.getName().equals("value")
                    && method.getReturnType().isArray()
                    && isConstraint(method.getReturnType().getComponentType()));
  }

  private static Map<String, Object> attributes(Annotation annotation) {
    Map<String, Object> attributes = new HashMap<>();
    for (Method method : annotation.annotationType().getDeclaredMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) && method.trySetAccessible()) {
        try {
          attributes.put(method.getName(), method.invoke(annotation));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot read " + annotation, e);
        }
      }
    }
    return attributes;
  }
}
