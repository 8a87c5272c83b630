package io.praxee.core.internal.binding.scalar;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.scalar.ScalarType.Description;
import io.praxee.core.internal.binding.tree.Numerals;
import io.praxee.schema.Shape.Scalar.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Numbers, in decimal notation only. Nothing is truncated, wrapped around or made infinite. */
final class NumberTypes {
  private NumberTypes() {}

  static List<ScalarType> all(int length) {
    return List.of(
        whole(Byte.class, "int8", Byte.MIN_VALUE, Byte.MAX_VALUE, value -> (byte) value),
        whole(Short.class, "int16", Short.MIN_VALUE, Short.MAX_VALUE, value -> (short) value),
        whole(Integer.class, "int32", Integer.MIN_VALUE, Integer.MAX_VALUE, value -> (int) value),
        whole(Long.class, "int64", Long.MIN_VALUE, Long.MAX_VALUE, value -> value),
        new ScalarType(
            BigInteger.class,
            Kind.INTEGER,
            new Description(Cause.EXPECTED_BIG_INTEGER.with(length), null, "1"),
            text ->
                text.length() <= length && Numerals.isWhole(text.strip())
                    ? new BigInteger(text.strip())
                    : null,
            BigInteger::toString),
        decimal(Float.class, "float", "3.4e38", length, text -> finite(Float.valueOf(text))),
        decimal(Double.class, "double", "1.7e308", length, text -> finite(Double.valueOf(text))),
        decimal(BigDecimal.class, null, "1e" + length, length, BigDecimal::new));
  }

  private static <T> ScalarType whole(
      Class<T> type, String format, long least, long most, LongFunction<Object> narrow) {
    return new ScalarType(
        type,
        Kind.INTEGER,
        new Description(Cause.EXPECTED_INTEGER.with(least, most), format, "1"),
        text -> {
          String digits = text.strip();
          if (!Numerals.isWhole(digits)) {
            return null;
          }
          long value = Long.parseLong(digits);
          return value < least || value > most ? null : narrow.apply(value);
        },
        Object::toString);
  }

  private static <T extends Number> ScalarType decimal(
      Class<T> type,
      @Nullable String format,
      String largest,
      int length,
      ScalarType.Parser parser) {
    return new ScalarType(
        type,
        Kind.NUMBER,
        new Description(Cause.EXPECTED_NUMBER.with(largest), format, "1.5"),
        text -> {
          String digits = text.strip();
          return Numerals.isDecimal(digits) && Numerals.isWithin(digits, length)
              ? parser.parse(digits)
              : null;
        },
        NumberTypes::print);
  }

  private static @Nullable Number finite(Number value) {
    return Double.isFinite(value.doubleValue()) ? value : null;
  }

  private static String print(Number value) {
    if (!(value instanceof BigDecimal) && finite(value) == null) {
      throw new IllegalStateException(value + " cannot be written: JSON has only finite numbers.");
    }
    return value.toString();
  }

  /** Makes a number a string in a pattern of {@link DecimalFormat}. JSON numbers still count. */
  static ScalarType formatted(ScalarType plain, String pattern, Locale locale, int length) {
    DecimalFormat prototype = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    prototype.setParseBigDecimal(true);
    String example = prototype.format(1234);
    return new ScalarType(
        plain.type(),
        Kind.STRING,
        new Description(Cause.EXPECTED_LIKE.with(example), null, example),
        text -> {
          DecimalFormat format = (DecimalFormat) prototype.clone();
          String given = text.strip();
          Number value = given.length() > length ? null : format.parse(given, new ParsePosition(0));
          // DecimalFormat skips group separators anywhere, so 1.5 could become 15.
          return value instanceof BigDecimal exact
                  && Math.abs(exact.scale()) <= length
                  && format.format(exact).equals(given)
              ? plain.readNumber(exact.toString())
              : null;
        },
        value -> ((DecimalFormat) prototype.clone()).format(value));
  }
}
