package io.praxee.core.internal.config;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Settings;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A component of a settings record. */
record Component(RecordComponent declared) {
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  static List<Component> of(Class<?> type) {
    return Arrays.stream(type.getRecordComponents()).map(Component::new).toList();
  }

  String keyBelow(String prefix) {
    return prefix
        + "."
        + WORD_START.matcher(declared.getName()).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  SettingType type() {
    return new SettingType(declared.getGenericType());
  }

  Optional<String> defaultText() {
    return Optional.ofNullable(declared.getAnnotation(Default.class)).map(Default::value);
  }

  Optional<String> description() {
    return Optional.ofNullable(declared.getAnnotation(Doc.class)).map(Doc::value);
  }

  boolean secret() {
    return declared.isAnnotationPresent(Settings.Secret.class);
  }

  /** Any library's annotation of that name counts. */
  boolean nullable() {
    return Stream.of(declared.getAnnotatedType(), declared.getAccessor())
        .flatMap(place -> Arrays.stream(place.getAnnotations()))
        .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals("Nullable"));
  }

  boolean constrained() {
    return hasConstraint(declared.getAccessor())
        || hasConstraintWithin(declared.getAnnotatedType());
  }

  static boolean hasConstraint(AnnotatedElement place) {
    for (Annotation annotation : place.getAnnotations()) {
      Class<?> type = annotation.annotationType();
      // A repeated constraint stands in a holder that is nested in the constraint.
      Class<?> holder = type.getEnclosingClass();
      if (type.isAnnotationPresent(Constraint.class)
          || (holder != null && holder.isAnnotationPresent(Constraint.class))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasConstraintWithin(AnnotatedType type) {
    return hasConstraint(type)
        || (type instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(Component::hasConstraintWithin));
  }
}
