package io.praxee.core.internal.binding.constraint;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.schema.Constraints.Bound;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constraints on numbers, which also apply to text that holds one. */
final class NumberChecks {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);

  private NumberChecks() {}

  static List<Check> compile(Annotation constraint, Class<?> type, int length) {
    if (!Number.class.isAssignableFrom(type) && !CharSequence.class.isAssignableFrom(type)) {
      return List.of();
    }
    if (constraint instanceof Digits digits) {
      int integer = digits.integer();
      int fraction = digits.fraction();
      return List.of(
          new Check(
              value -> fits(value, integer, fraction, length),
              Cause.DIGITS.with(integer, fraction)));
    }
    return Stream.concat(
            lower(constraint)
                .map(
                    bound ->
                        check(bound, 1, bound.inclusive() ? Cause.MIN : Cause.ABOVE, type, length))
                .stream(),
            upper(constraint)
                .map(
                    bound ->
                        check(bound, -1, bound.inclusive() ? Cause.MAX : Cause.BELOW, type, length))
                .stream())
        .toList();
  }

  static Optional<Bound> lower(Annotation constraint) {
    if (constraint instanceof Min min) {
      return Optional.of(new Bound(BigDecimal.valueOf(min.value()), true));
    }
    if (constraint instanceof DecimalMin min) {
      return Optional.of(new Bound(new BigDecimal(min.value()), min.inclusive()));
    }
    return constraint instanceof Positive || constraint instanceof PositiveOrZero
        ? Optional.of(new Bound(BigDecimal.ZERO, constraint instanceof PositiveOrZero))
        : Optional.empty();
  }

  static Optional<Bound> upper(Annotation constraint) {
    if (constraint instanceof Max max) {
      return Optional.of(new Bound(BigDecimal.valueOf(max.value()), true));
    }
    if (constraint instanceof DecimalMax max) {
      return Optional.of(new Bound(new BigDecimal(max.value()), max.inclusive()));
    }
    return constraint instanceof Negative || constraint instanceof NegativeOrZero
        ? Optional.of(new Bound(BigDecimal.ZERO, constraint instanceof NegativeOrZero))
        : Optional.empty();
  }

  /** {@code side} is 1 where values must lie above the bound, and -1 where below. */
  private static Check check(Bound bound, int side, Cause cause, Class<?> type, int length) {
    Message message = cause.with(bound.value().toPlainString());
    int least = bound.inclusive() ? 0 : 1;
    long whole = bound.value().longValue();
    if (WHOLE.contains(type) && bound.value().compareTo(BigDecimal.valueOf(whole)) == 0) {
      return new Check(
          value -> side * Long.compare(((Number) value).longValue(), whole) >= least, message);
    }
    return new Check(
        value -> {
          BigDecimal decimal = decimal(value, length);
          return decimal != null && side * decimal.compareTo(bound.value()) >= least;
        },
        message);
  }

  private static boolean fits(Object value, int integer, int fraction, int length) {
    BigDecimal decimal = decimal(value, length);
    if (decimal == null) {
      return false;
    }
    BigDecimal counted =
        value instanceof BigDecimal || value instanceof CharSequence
            ? decimal
            : decimal.stripTrailingZeros();
    return (long) counted.precision() - counted.scale() <= integer && counted.scale() <= fraction;
  }

  private static @Nullable BigDecimal decimal(Object value, int length) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    String text = value.toString();
    try {
      return text.length() > length ? null : new BigDecimal(text);
    } catch (NumberFormatException | ArithmeticException noNumber) {
      return null;
    }
  }
}
