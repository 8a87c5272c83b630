package io.praxee.core.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.query.AttributePath;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes an item's place in an order as a token, in unpadded Base64url: the format's version (a
 * byte), a checksum of the order (4 bytes), and for each level the length of its value's UTF-8 text
 * (4 bytes, -1 for null) and that text.
 *
 * <p>A token gives no more access than a filter would, so it is checked like one and not signed.
 */
final class Cursors {
  private static final byte VERSION = 1;
  private static final int NULL = -1;
  private static final int MOST_DIGITS = 1000;
  // The wire form may be rounded by a format, and a rounded cursor skips or repeats items.
  private static final Map<Class<?>, Function<String, Object>> EXACT =
      Map.ofEntries(
          Map.entry(Instant.class, text -> usual(Instant.parse(text))),
          Map.entry(OffsetDateTime.class, text -> usual(OffsetDateTime.parse(text))),
          Map.entry(ZonedDateTime.class, text -> usual(ZonedDateTime.parse(text))),
          Map.entry(LocalDateTime.class, text -> usual(LocalDateTime.parse(text))),
          Map.entry(LocalDate.class, text -> usual(LocalDate.parse(text))),
          Map.entry(Date.class, text -> Timestamp.from(usual(Instant.parse(text)))),
          Map.entry(String.class, text -> text),
          Map.entry(LocalTime.class, LocalTime::parse),
          Map.entry(BigDecimal.class, Cursors::decimal),
          Map.entry(Double.class, Double::valueOf),
          Map.entry(Float.class, Float::valueOf),
          Map.entry(Long.class, Long::valueOf),
          Map.entry(Integer.class, Integer::valueOf));

  private Cursors() {}

  static String of(Object item, List<SortKey> order) {
    List<byte @Nullable []> texts = new ArrayList<>();
    int length = 1 + Integer.BYTES;
    for (SortKey key : order) {
      Object value = Attributes.valueAt(key.path(), item);
      byte[] text =
          value == null ? null : text((Shape.Scalar) key.path().shape(), value).getBytes(UTF_8);
      texts.add(text);
      length += Integer.BYTES + (text == null ? 0 : text.length);
    }
    ByteBuffer bytes = ByteBuffer.allocate(length).put(VERSION).putInt(checksum(order));
    for (byte[] text : texts) {
      bytes.putInt(text == null ? NULL : text.length);
      if (text != null) {
        bytes.put(text);
      }
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
  }

  /**
   * Returns a value for each level of the order. The token stands at that index of its parameter.
   */
  static List<@Nullable Object> read(String token, List<SortKey> order, int index) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
      require(bytes.get() == VERSION);
      if (bytes.getInt() != checksum(order)) {
        throw new QueryError(
            "conflict",
            index,
            "the cursor was made for another order. Keep the order, or start from the first page.");
      }
      List<@Nullable Object> position = new ArrayList<>();
      for (SortKey key : order) {
        position.add(value(bytes, key.path(), index));
      }
      require(!bytes.hasRemaining());
      return position;
    } catch (IllegalArgumentException
        | BufferUnderflowException
        | DateTimeException
        | CharacterCodingException unreadable) {
      throw new QueryError(
          "format",
          index,
          "this is no cursor that this server can read. Take one from a next link, or start from the first page.");
    }
  }

  private static @Nullable Object value(ByteBuffer bytes, AttributePath path, int index)
      throws CharacterCodingException {
    int length = bytes.getInt();
    if (length == NULL) {
      return null;
    }
    require(length >= 0 && length <= bytes.remaining());
    String text = UTF_8.newDecoder().decode(bytes.slice(bytes.position(), length)).toString();
    bytes.position(bytes.position() + length);
    Function<String, Object> exact = EXACT.get(((Shape.Scalar) path.shape()).type());
    return exact == null ? Values.read(path, text, index) : exact.apply(text);
  }

  @SuppressWarnings("JavaUtilDate") // Of its subclasses, only Timestamp gives an instant.
  private static String text(Shape.Scalar scalar, Object value) {
    if (value instanceof Date date) {
      return (date instanceof Timestamp ? date.toInstant() : Instant.ofEpochMilli(date.getTime()))
          .toString();
    }
    return EXACT.containsKey(scalar.type()) ? value.toString() : scalar.text(value);
  }

  private static int checksum(List<SortKey> order) {
    return order.toString().hashCode();
  }

  /** Refuses a year that a database would. */
  private static <T extends TemporalAccessor> T usual(T moment) {
    int year =
        (moment instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : moment)
            .get(ChronoField.YEAR);
    require(year > -4000 && year < 200_000);
    return moment;
  }

  private static BigDecimal decimal(String text) {
    BigDecimal number = new BigDecimal(text);
    require(number.scale() > -MOST_DIGITS && number.scale() < MOST_DIGITS);
    return number;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
