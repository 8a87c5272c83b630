package io.praxee.jpa.internal.query;

import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Lets an attribute and its column be whole numbers of different widths. */
final class WholeNumbers {
  private static final Map<Class<?>, LongFunction<Number>> NARROWINGS =
      Map.of(
          Long.class,
          value -> value,
          Integer.class,
          value -> (int) value,
          Short.class,
          value -> (short) value,
          Byte.class,
          value -> (byte) value);

  private WholeNumbers() {}

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static boolean includes(Class<?> type) {
    return NARROWINGS.containsKey(type);
  }

  /**
   * Returns a whole number as that type, or null if it does not fit. Other values stay as they are.
   */
  static @Nullable Object as(Class<?> type, Object value) {
    LongFunction<Number> narrowing = NARROWINGS.get(type);
    if (narrowing == null || !(value instanceof Number number)) {
      return value;
    }
    Number narrow = narrowing.apply(number.longValue());
    return narrow.longValue() == number.longValue() ? narrow : null;
  }
}
