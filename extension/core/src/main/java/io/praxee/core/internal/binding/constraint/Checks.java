package io.praxee.core.internal.binding.constraint;

import io.praxee.Upload;
import io.praxee.core.internal.binding.fault.Cause;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Compiles a built-in constraint for one type. */
public final class Checks {
  private Checks() {}

  /**
   * Returns the checks, or nothing if the constraint does not apply to the boxed type.
   *
   * @throws IllegalArgumentException if the constraint's own attributes are wrong
   */
  public static Optional<List<Check>> compile(
      Annotation constraint, Class<?> type, int numberLength) {
    if (constraint instanceof NotNull) {
      return Optional.of(List.of());
    }
    List<Check> checks =
        Stream.of(
                plain(constraint, type),
                sized(constraint, type),
                CharSequence.class.isAssignableFrom(type) ? text(constraint) : List.<Check>of(),
                NumberChecks.compile(constraint, type, numberLength),
                TimeChecks.compile(constraint, type))
            .flatMap(List::stream)
            .map(
                check ->
                    new Check(
                        check.test(), ConstraintAnnotations.message(constraint, check.message())))
            .toList();
    return checks.isEmpty() ? Optional.empty() : Optional.of(checks);
  }

  /** Tests that a whole text matches. */
  public static Check matching(java.util.regex.Pattern pattern) {
    return new Check(value -> matches(pattern, value), Cause.PATTERN.with(pattern.pattern()));
  }

  private static boolean matches(java.util.regex.Pattern pattern, Object text) {
    try {
      return pattern.matcher((CharSequence) text).matches();
    } catch (StackOverflowError tooLong) {
      // A repeated group recurses once for each repetition.
      return false;
    }
  }

  private static List<Check> plain(Annotation constraint, Class<?> type) {
    if (constraint instanceof Null) {
      return List.of(new Check(value -> false, Cause.NULL.with()));
    }
    if (type == Boolean.class && constraint instanceof AssertTrue) {
      return List.of(new Check(Boolean.TRUE::equals, Cause.TRUE.with()));
    }
    if (type == Boolean.class && constraint instanceof AssertFalse) {
      return List.of(new Check(Boolean.FALSE::equals, Cause.FALSE.with()));
    }
    return List.of();
  }

  private static List<Check> text(Annotation constraint) {
    if (constraint instanceof NotBlank) {
      return List.of(
          new Check(value -> !value.toString().trim().isEmpty(), Cause.NOT_BLANK.with()));
    }
    if (constraint instanceof Pattern pattern) {
      return List.of(matching(regex(pattern.regexp(), pattern.flags())));
    }
    if (constraint instanceof Email email) {
      Predicate<Object> address = value -> EmailAddress.isValid(value.toString());
      boolean narrowed = !email.regexp().equals(".*") || email.flags().length > 0;
      Predicate<Object> test =
          narrowed ? address.and(matching(regex(email.regexp(), email.flags())).test()) : address;
      return List.of(new Check(test, Cause.EMAIL.with()));
    }
    return List.of();
  }

  private static java.util.regex.Pattern regex(String expression, Pattern.Flag[] flags) {
    return java.util.regex.Pattern.compile(
        expression,
        Arrays.stream(flags).mapToInt(Pattern.Flag::getValue).reduce(0, (a, b) -> a | b));
  }

  private static List<Check> sized(Annotation constraint, Class<?> type) {
    if (CharSequence.class.isAssignableFrom(type)) {
      return sized(
          constraint, value -> ((CharSequence) value).length(), Cause.TOO_SHORT, Cause.TOO_LONG);
    }
    if (type == Upload.class) {
      return sized(constraint, value -> ((Upload) value).size(), Cause.TOO_SMALL, Cause.TOO_BIG);
    }
    if (type == byte[].class) {
      return sized(constraint, Array::getLength, Cause.TOO_SMALL, Cause.TOO_BIG);
    }
    if (type.isArray()) {
      return sized(constraint, Array::getLength, Cause.TOO_FEW, Cause.TOO_MANY);
    }
    if (Collection.class.isAssignableFrom(type)) {
      return sized(
          constraint, value -> ((Collection<?>) value).size(), Cause.TOO_FEW, Cause.TOO_MANY);
    }
    if (Map.class.isAssignableFrom(type)) {
      return sized(constraint, value -> ((Map<?, ?>) value).size(), Cause.TOO_FEW, Cause.TOO_MANY);
    }
    return List.of();
  }

  private static List<Check> sized(
      Annotation constraint, ToLongFunction<Object> size, Cause under, Cause over) {
    if (constraint instanceof NotEmpty) {
      return List.of(new Check(value -> size.applyAsLong(value) > 0, Cause.NOT_EMPTY.with()));
    }
    if (!(constraint instanceof Size range)) {
      return List.of();
    }
    int min = range.min();
    int max = range.max();
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("min must be from 0 to max");
    }
    Check most =
        new Check(
            value -> max == Integer.MAX_VALUE || size.applyAsLong(value) <= max, over.with(max));
    return min == 0
        ? List.of(most)
        : List.of(new Check(value -> size.applyAsLong(value) >= min, under.with(min)), most);
  }
}
