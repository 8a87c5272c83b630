package io.praxee.core.internal.binding.scalar;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Numerals;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts between one Java type and its text. */
public final class ScalarType implements Shape.Scalar {
  private final Class<?> type;
  private final Kind kind;
  private final Description description;
  private final Parser parser;
  private final Function<Object, String> printer;

  <T> ScalarType(
      Class<T> type,
      Kind kind,
      Description description,
      Parser parser,
      Function<T, String> printer) {
    this.type = type;
    this.kind = kind;
    this.description = description;
    this.parser = parser;
    this.printer = value -> printer.apply(type.cast(value));
  }

  /** Makes a string type with a standard example, whose parser sees no surrounding space. */
  static <T> ScalarType text(
      Class<T> type, @Nullable String format, Cause expected, String example, Parser parser) {
    return new ScalarType(
        type,
        Kind.STRING,
        new Description(expected.with(example), format, example, List.of()),
        text -> parser.parse(text.strip()),
        Object::toString);
  }

  /** Returns the value of a text, or null if it has none. */
  public @Nullable Object read(String text) {
    try {
      return parser.parse(text);
    } catch (IllegalArgumentException | java.time.DateTimeException | ArithmeticException invalid) {
      return null;
    }
  }

  /** Reads a JSON number. There, unlike in text, {@code 2.0} and {@code 1e3} are whole. */
  public @Nullable Object readNumber(String literal) {
    if (kind != Kind.INTEGER || Numerals.isWhole(literal)) {
      return read(literal);
    }
    return read(new BigDecimal(literal).stripTrailingZeros().toPlainString());
  }

  /** Returns what to tell a client whose value cannot be read. */
  public Message expected() {
    return description.expected();
  }

  /** Tells whether values are written as {@link Instant#toString()} writes them. */
  public boolean isIsoInstant() {
    return type == Instant.class && "date-time".equals(description.format());
  }

  /** Tells whether this is {@code String} itself, for which every text stands for itself. */
  public boolean isVerbatim() {
    return description.expected() instanceof Message.Standard standard
        && standard.cause() == Cause.EXPECTED_TEXT;
  }

  /** Returns a value as it stands in JSON. */
  public Node node(Object value) {
    return switch (kind) {
      case STRING -> new Node.Text(text(value));
      case INTEGER, NUMBER -> new Node.Numeral(text(value));
      case BOOLEAN -> new Node.Truth((Boolean) value);
    };
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Optional<String> format() {
    return Optional.ofNullable(description.format());
  }

  @Override
  public List<String> values() {
    return description.values();
  }

  @Override
  public Optional<String> example() {
    return Optional.ofNullable(description.example());
  }

  @Override
  public Optional<Object> parse(String text) {
    return Optional.ofNullable(read(text));
  }

  @Override
  public String text(Object value) {
    return printer.apply(value);
  }

  /**
   * Gives the value of a text. For any other it returns null, or throws as the JDK's parsers do.
   */
  interface Parser {
    @Nullable Object parse(String text);
  }

  /** What clients and documentation are told about a type. */
  record Description(
      Message expected, @Nullable String format, @Nullable String example, List<String> values) {
    Description(Message expected, @Nullable String format, @Nullable String example) {
      this(expected, format, example, List.of());
    }
  }
}
