package io.praxee.core.internal.binding.scalar;

import io.praxee.Converter;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.scalar.ScalarType.Description;
import io.praxee.schema.Shape.Scalar.Kind;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import java.lang.reflect.Field;
import java.net.URI;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Currency;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application's scalar types: the built-in ones, enums, and those that have a converter. */
public final class Scalars {
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private final Map<Class<?>, ScalarType> types = new HashMap<>();
  private final Set<Class<?>> converted;
  private final TimeTypes times;
  private final int numberLength;

  public Scalars(Map<Class<?>, Converter<?>> converters, ZoneId zone, int numberLength) {
    this.times = new TimeTypes(zone);
    this.numberLength = numberLength;
    this.converted = Set.copyOf(converters.keySet());
    Stream.of(others(), NumberTypes.all(numberLength), times.all())
        .flatMap(List::stream)
        .forEach(type -> types.put(type.type(), type));
    converters.forEach((type, converter) -> types.put(type, converted(type, converter)));
  }

  /** Returns the scalar type of a boxed class, if it is one. */
  public @Nullable ScalarType find(Class<?> type) {
    return type.isEnum() ? types.computeIfAbsent(type, Scalars::enumeration) : types.get(type);
  }

  public boolean hasConverter(Class<?> type) {
    return converted.contains(type);
  }

  /** Applies a format, if the type is a date or a time. A bad pattern throws. */
  public ScalarType formatted(ScalarType plain, JsonbDateFormat format) {
    if (!times.isTemporal(plain.type())
        || hasConverter(plain.type())
        || format.value().equals(JsonbDateFormat.DEFAULT_FORMAT)) {
      return plain;
    }
    return format.value().equals(JsonbDateFormat.TIME_IN_MILLIS)
        ? times.inMillis(plain)
        : times.formatted(plain, format.value(), locale(format.locale()));
  }

  /** Applies a format, if the type is a number. A bad pattern throws. */
  public ScalarType formatted(ScalarType plain, JsonbNumberFormat format) {
    boolean number = Number.class.isAssignableFrom(plain.type()) && !hasConverter(plain.type());
    return number && !format.value().isEmpty()
        ? NumberTypes.formatted(plain, format.value(), locale(format.locale()), numberLength)
        : plain;
  }

  /** Makes one text of several, such as {@code 4_2}. {@code build} gives null to refuse them. */
  public static ScalarType composite(
      Class<?> type,
      String delimiter,
      List<Part> parts,
      Function<Object[], @Nullable Object> build) {
    Pattern separator = Pattern.compile(Pattern.quote(delimiter));
    String form =
        parts.stream().map(part -> "<" + part.name() + ">").collect(Collectors.joining(delimiter));
    String example =
        parts.stream()
            .map(part -> part.type().example().orElse("a"))
            .collect(Collectors.joining(delimiter));
    return new ScalarType(
        type,
        Kind.STRING,
        new Description(Cause.EXPECTED_PARTS.with(form), null, example),
        text -> {
          String[] texts = separator.split(text, parts.size() + 1);
          Object[] values = new Object[parts.size()];
          for (int i = 0; i < values.length; i++) {
            Object value =
                texts.length == values.length && !texts[i].isEmpty()
                    ? parts.get(i).type().read(texts[i])
                    : null;
            if (value == null) {
              return null;
            }
            values[i] = value;
          }
          return build.apply(values);
        },
        value ->
            join(
                parts.stream().map(part -> part.type().text(part.getter().apply(value))).toList(),
                delimiter));
  }

  /** Joins texts so that they can be split again. */
  public static String join(List<String> texts, String delimiter) {
    for (String text : texts) {
      if (text.contains(delimiter)) {
        throw new IllegalArgumentException(
            "\"" + text + "\" cannot be a delimited value, as it contains \"" + delimiter + "\".");
      }
    }
    return String.join(delimiter, texts);
  }

  private static Locale locale(String tag) {
    return tag.equals(JsonbDateFormat.DEFAULT_LOCALE)
        ? Locale.ENGLISH
        : Locale.forLanguageTag(tag.replace('_', '-'));
  }

  private static List<ScalarType> others() {
    return List.of(
        new ScalarType(
            String.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_TEXT.with(), null, null),
            text -> text,
            text -> text),
        new ScalarType(
            Character.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_CHARACTER.with(), "char", "a"),
            text -> text.length() == 1 ? text.charAt(0) : null,
            Object::toString),
        new ScalarType(
            Boolean.class,
            Kind.BOOLEAN,
            new Description(Cause.EXPECTED_BOOLEAN.with(), null, "true"),
            Scalars::truth,
            Object::toString),
        ScalarType.text(
            UUID.class,
            "uuid",
            Cause.EXPECTED_UUID,
            "3f2b8c1e-7a4d-4e9b-b6a1-5c0d9e8f7a62",
            text -> UUID_TEXT.matcher(text).matches() ? UUID.fromString(text) : null),
        ScalarType.text(
            URI.class, "uri-reference", Cause.EXPECTED_URI, "https://example.com/a", URI::create),
        ScalarType.text(
            Currency.class,
            null,
            Cause.EXPECTED_LIKE,
            "EUR",
            text -> Currency.getInstance(text.toUpperCase(Locale.ROOT))),
        new ScalarType(
            Locale.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_LIKE.with("pt-BR"), null, "pt-BR"),
            Scalars::languageTag,
            Locale::toLanguageTag),
        new ScalarType(
            byte[].class,
            Kind.STRING,
            new Description(Cause.EXPECTED_BASE64.with("aGk="), "byte", "aGk="),
            Scalars::base64,
            Base64.getEncoder()::encodeToString));
  }

  /** Returns null if the text is no truth value. */
  public static @Nullable Boolean truth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "t", "1", "on", "yes" -> true;
      case "false", "f", "0", "off", "no" -> false;
      default -> null;
    };
  }

  private static @Nullable Locale languageTag(String text) {
    try {
      return text.isBlank() || text.length() > 100
          ? null
          : new Locale.Builder().setLanguageTag(text.strip().replace('_', '-')).build();
    } catch (IllformedLocaleException malformed) {
      return null;
    }
  }

  /** Takes both alphabets, line breaks, and a plus sign that a query turned into a space. */
  private static byte[] base64(String text) {
    return Base64.getDecoder()
        .decode(
            text.replace("\r", "")
                .replace("\n", "")
                .replace(' ', '+')
                .replace('-', '+')
                .replace('_', '/'));
  }

  private static ScalarType enumeration(Class<?> type) {
    Map<Object, String> names = new LinkedHashMap<>();
    Map<String, Object> exact = new HashMap<>();
    Map<String, Optional<Object>> folded = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      String name = wireName((Enum<?>) constant);
      names.put(constant, name);
      exact.put(name, constant);
      // Constants that differ only in case must be spelt exactly.
      folded.merge(
          name.toLowerCase(Locale.ROOT), Optional.of(constant), (one, other) -> Optional.empty());
    }
    List<String> values = List.copyOf(names.values());
    return new ScalarType(
        type,
        Kind.STRING,
        new Description(
            Cause.EXPECTED_ONE_OF.with(String.join(", ", values)),
            null,
            values.isEmpty() ? null : values.get(0),
            values),
        text -> {
          Object constant = exact.get(text);
          return constant != null
              ? constant
              : folded
                  .getOrDefault(text.strip().toLowerCase(Locale.ROOT), Optional.empty())
                  .orElse(null);
        },
        constant -> Objects.requireNonNull(names.get(constant)));
  }

  private static String wireName(Enum<?> constant) {
    for (Field field : constant.getDeclaringClass().getFields()) {
      JsonbProperty renamed = field.getAnnotation(JsonbProperty.class);
      if (field.getName().equals(constant.name())
          && renamed != null
          && !renamed.value().isEmpty()) {
        return renamed.value();
      }
    }
    return constant.name();
  }

  @SuppressWarnings("unchecked") // A converter is registered under its own type.
  private static <T> ScalarType converted(Class<T> type, Converter<?> converter) {
    Message expected =
        converter.expected().map(text -> Cause.EXPECTED.with(text)).orElse(Cause.UNREADABLE.with());
    return new ScalarType(
        type,
        Kind.STRING,
        new Description(expected, null, null),
        text -> {
          try {
            return converter.parse(text);
          } catch (ReplyException shortcut) {
            throw shortcut;
          } catch (RuntimeException refused) {
            return null;
          }
        },
        ((Converter<T>) converter)::format);
  }

  /** One value of a composite. */
  public record Part(String name, ScalarType type, UnaryOperator<Object> getter) {}
}
