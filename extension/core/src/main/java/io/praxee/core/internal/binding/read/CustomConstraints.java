package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.core.internal.binding.constraint.ConstraintAnnotations;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Property;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.binding.schema.Words;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has the container's validator check the constraints that are not compiled. The validator checks
 * the others too, so only the violations that were asked for are reported.
 */
public final class CustomConstraints {
  private CustomConstraints() {}

  /** Returns the constraints that need the validator on a type and on its arguments. */
  public static Set<Annotation> within(Slot slot) {
    Set<Annotation> found = new HashSet<>();
    slot.constraints().annotations().stream()
        .filter(ConstraintAnnotations::needsValidator)
        .forEach(found::add);
    if (slot.shape() instanceof AnyShape) {
      found.addAll(slot.constraints().unfit());
    } else if (slot.shape() instanceof ListShape list) {
      found.addAll(within(list.items()));
    } else if (slot.shape() instanceof MapShape map) {
      found.addAll(within(map.keys()));
      found.addAll(within(map.values()));
    }
    return found;
  }

  static List<OnProperty> of(Member member) {
    Set<Annotation> wanted = within(member.schema());
    return Stream.of(
            member.property(), member.sameTypeAsInherited() ? member.inheritedFrom() : null)
        .filter(Objects::nonNull)
        .filter(property -> declares(property.type(), wanted))
        .map(property -> new OnProperty(property, wanted))
        .toList();
  }

  private static boolean declares(TypeUse type, Set<Annotation> wanted) {
    return !Collections.disjoint(ConstraintAnnotations.among(type.annotations()), wanted)
        || type.arguments().stream().anyMatch(argument -> declares(argument, wanted));
  }

  /** Returns the constraints on a class as a whole, and on getters that only compute a verdict. */
  static Set<Annotation> onWhole(StructShape struct) {
    Set<String> settable =
        struct.members().stream()
            .filter(member -> member.property().isSettable())
            .map(member -> member.javaName().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    List<Annotation> found = new ArrayList<>();
    collectOnTypes(struct.type(), found);
    for (Class<?> type = struct.type(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        String property = method.getName().replaceFirst("^(is|has)(?=[A-Z])", "");
        if (method.getParameterCount() == 0
            && !property.equals(method.getName())
            && !settable.contains(property.toLowerCase(Locale.ROOT))
            && !settable.contains(method.getName().toLowerCase(Locale.ROOT))) {
          found.addAll(List.of(method.getAnnotations()));
        }
      }
    }
    return Set.copyOf(ConstraintAnnotations.among(found));
  }

  private static void collectOnTypes(@Nullable Class<?> type, List<Annotation> found) {
    if (type != null) {
      found.addAll(List.of(type.getDeclaredAnnotations()));
      collectOnTypes(type.getSuperclass(), found);
      Arrays.stream(type.getInterfaces()).forEach(parent -> collectOnTypes(parent, found));
    }
  }

  static boolean checkField(Field field, Object value, Reading reading) {
    if (!reading.validates) {
      return true;
    }
    boolean valid = true;
    for (OnProperty custom : field.custom()) {
      Property property = custom.property();
      Set<? extends ConstraintViolation<?>> violations =
          reading
              .facilities
              .validator()
              .get()
              .validateValue(property.owner(), property.name(), property.wrap(value));
      valid &=
          report(
              violations,
              violation -> isAmong(violation, custom.wanted()),
              violation -> new Place(field.in(), Place.segment(field.name()) + items(violation)),
              reading);
    }
    return valid;
  }

  static boolean checkWhole(
      Object bean, Set<Annotation> wanted, Map<String, Field> byJavaName, In in, Reading reading) {
    return !reading.validates
        || report(
            reading.facilities.validator().get().validate(bean),
            violation -> violation.getLeafBean() == bean && isAmong(violation, wanted),
            violation -> {
              Field field = byJavaName.get(violation.getPropertyPath().iterator().next().getName());
              return field == null
                  ? new Place(in, "")
                  : new Place(field.in(), Place.segment(field.name()));
            },
            reading);
  }

  /** Checks all constraints of a value that JSON-B has read. Its Java names stay unsaid. */
  static boolean checkOpaque(Object bean, Reading reading) {
    return !reading.validates
        || report(
            reading.facilities.validator().get().validate(bean),
            violation -> true,
            violation -> new Place(),
            reading);
  }

  /** Reports the chosen violations in a stable order, and tells whether there were none. */
  public static boolean report(
      Set<? extends ConstraintViolation<?>> violations,
      Predicate<ConstraintViolation<?>> chosen,
      Function<ConstraintViolation<?>, Place> place,
      Reading reading) {
    List<? extends ConstraintViolation<?>> found =
        violations.stream()
            .filter(chosen)
            .sorted(
                Comparator.comparing(
                    violation -> violation.getPropertyPath() + violation.getMessageTemplate()))
            .toList();
    found.forEach(violation -> reading.report.add(place.apply(violation), message(violation)));
    return found.isEmpty();
  }

  /** Tells whether a violation is of one of these constraints, or of one that it is composed of. */
  public static boolean isAmong(ConstraintViolation<?> violation, Set<Annotation> wanted) {
    Annotation broken = violation.getConstraintDescriptor().getAnnotation();
    return wanted.stream()
        .anyMatch(
            constraint ->
                constraint.equals(broken) || isComposedOf(constraint.annotationType(), broken));
  }

  private static boolean isComposedOf(Class<? extends Annotation> type, Annotation broken) {
    return ConstraintAnnotations.among(List.of(type.getAnnotations())).stream()
        .anyMatch(
            part ->
                part.annotationType() == broken.annotationType()
                    || isComposedOf(part.annotationType(), broken));
  }

  /** Returns the indexes and keys on a violation's path, as a pointer. */
  public static String items(ConstraintViolation<?> violation) {
    StringBuilder pointer = new StringBuilder();
    for (Path.Node node : violation.getPropertyPath()) {
      Object key = node.getIndex() != null ? node.getIndex() : node.getKey();
      if (node.getKind() == ElementKind.CONTAINER_ELEMENT && key != null) {
        pointer.append(Place.segment(key.toString()));
      }
    }
    return pointer.toString();
  }

  private static Message message(ConstraintViolation<?> violation) {
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    String code = Words.snakeCase(constraint.getAnnotation().annotationType().getSimpleName());
    return new Message.Custom(
        code,
        violation.getMessageTemplate(),
        constraint.getAttributes(),
        new Message.Literal(code, violation.getMessage()));
  }

  /** The constraints to ask for on one property. */
  public record OnProperty(Property property, Set<Annotation> wanted) {}
}
