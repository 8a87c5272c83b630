package io.praxee.core.internal.query;

import io.praxee.core.internal.http.PercentCoding;
import io.praxee.query.AttributePath;
import io.praxee.schema.Shape;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and compares scalar values as a database does. */
final class Values {
  private static final Comparator<UUID> UNSIGNED =
      Comparator.comparing(UUID::getMostSignificantBits, Long::compareUnsigned)
          .thenComparing(UUID::getLeastSignificantBits, Long::compareUnsigned);

  private Values() {}

  static boolean isSortable(Shape shape) {
    return shape instanceof Shape.Scalar scalar && Comparable.class.isAssignableFrom(scalar.type());
  }

  /** Returns all values of a truth value or an enum in order, and none for any other type. */
  static List<Object> allOf(Shape.Scalar scalar) {
    Object[] constants = scalar.type().getEnumConstants();
    return constants != null
        ? List.of(constants)
        : scalar.type() == Boolean.class ? List.of(false, true) : List.of();
  }

  /** Converts a client's text, which stands at that index of its parameter. */
  static Object read(AttributePath path, String text, int index) {
    Shape.Scalar scalar = (Shape.Scalar) path.shape();
    // PostgreSQL refuses a statement that binds one.
    if (text.indexOf('\0') >= 0) {
      throw new QueryError("format", index, "a value cannot hold the character U+0000.");
    }
    return scalar
        .parse(text)
        .orElseThrow(
            () ->
                new QueryError(
                    "type",
                    index,
                    QueryError.quoted(text)
                        + " is no value of "
                        + path
                        + ". Expected "
                        + expected(scalar)
                        + "."));
  }

  /** Undoes the percent-encoding that lets a value hold the grammar's punctuation. */
  static String unescaped(String raw, int index) {
    String text = PercentCoding.decode(raw);
    if (text == null) {
      throw new QueryError(
          "malformed",
          index,
          "a value is percent-decoded once more, and "
              + QueryError.quoted(raw)
              + " cannot be. Write a percent sign as %25, which is %2525 in the URL.");
    }
    return text;
  }

  static boolean same(Object one, Object other) {
    return one instanceof Comparable<?> ? compare(one, other) == 0 : Objects.deepEquals(one, other);
  }

  /** Null is the least value. Moments compare as instants, whatever their offsets. */
  @SuppressWarnings("unchecked") // Both are values of one attribute, whose type is comparable.
  static int compare(@Nullable Object one, @Nullable Object other) {
    if (one == null || other == null) {
      return Boolean.compare(one != null, other != null);
    }
    if (one instanceof OffsetDateTime || one instanceof ZonedDateTime) {
      return Instant.from((TemporalAccessor) one).compareTo(Instant.from((TemporalAccessor) other));
    }
    if (one instanceof Double || one instanceof Float) {
      // Adding zero makes the two zeros one.
      return Double.compare(
          ((Number) one).doubleValue() + 0.0, ((Number) other).doubleValue() + 0.0);
    }
    return one instanceof UUID id
        ? UNSIGNED.compare(id, (UUID) other)
        : ((Comparable<Object>) one).compareTo(other);
  }

  private static String expected(Shape.Scalar scalar) {
    if (!scalar.values().isEmpty()) {
      return "one of " + String.join(", ", scalar.values());
    }
    return switch (scalar.kind()) {
      case BOOLEAN -> "true or false";
      case INTEGER ->
          "a whole number" + scalar.format().map(format -> " (" + format + ")").orElse("");
      case NUMBER -> "a number";
      case STRING ->
          scalar
              .example()
              .map(example -> "a value such as " + example)
              .orElse("the form that replies have");
    };
  }
}
