package io.praxee.core.internal.binding.schema;

import io.praxee.Delimited;
import io.praxee.Doc;
import io.praxee.core.internal.binding.constraint.Checks;
import io.praxee.core.internal.binding.constraint.ConstraintAnnotations;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import java.lang.annotation.Annotation;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a payload takes from a representation. Whether it is required stays its own affair. */
final class Inheritance {
  private static final Set<Class<?>> DESCRIPTIVE =
      Set.of(
          Doc.class,
          JsonbProperty.class,
          JsonbDateFormat.class,
          JsonbNumberFormat.class,
          Delimited.class);

  private Inheritance() {}

  /** Adds the model's annotations that fit, unless the type has its own of that kind. */
  static TypeUse apply(TypeUse own, TypeUse model, int numberLength) {
    Set<Class<?>> taken =
        Stream.concat(
                own.annotations().stream(), ConstraintAnnotations.among(own.annotations()).stream())
            .map(Annotation::annotationType)
            .collect(Collectors.toSet());
    return own.with(
        Stream.concat(
                model.annotations().stream()
                    .filter(annotation -> DESCRIPTIVE.contains(annotation.annotationType())),
                ConstraintAnnotations.among(model.annotations()).stream()
                    .filter(constraint -> fits(constraint, own, model, numberLength)))
            .filter(annotation -> !taken.contains(annotation.annotationType()))
            .toList());
  }

  private static boolean fits(Annotation constraint, TypeUse own, TypeUse model, int numberLength) {
    if (constraint instanceof NotNull || constraint instanceof Null) {
      return false;
    }
    try {
      return ConstraintAnnotations.needsValidator(constraint)
          ? own.isSameAs(model)
          : Checks.compile(constraint, own.boxed(), numberLength).isPresent();
    } catch (IllegalArgumentException reportedWhenCompiled) {
      return true;
    }
  }

  /** Finds the property that a payload's property stands for. */
  static Optional<Property> counterpart(Property own, Layout model) {
    return Stream.concat(
            model.properties().stream().filter(candidate -> candidate.name().equals(own.name())),
            model.properties().stream()
                .filter(candidate -> candidate.wireName().equals(own.wireName())))
        .findFirst();
  }
}
