package io.praxee.core.internal.config;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Converts a setting's text. Unlike MicroProfile Config, it takes no unknown word for false. */
final class Scalars {
  private static final Pattern AMOUNT = Pattern.compile("(\\d+) ?([a-zA-Z]+)");
  private static final Map<String, ChronoUnit> TIME_UNITS =
      Map.of(
          "ms",
          ChronoUnit.MILLIS,
          "s",
          ChronoUnit.SECONDS,
          "m",
          ChronoUnit.MINUTES,
          "h",
          ChronoUnit.HOURS,
          "d",
          ChronoUnit.DAYS);
  private static final Map<String, Integer> BYTE_SHIFTS =
      Map.of("b", 0, "kb", 10, "kib", 10, "mb", 20, "mib", 20, "gb", 30, "gib", 30);

  /** A way to read one type. The function throws if the text is not what is expected. */
  record Scalar(String expected, Function<String, ?> parse) {}

  private final Config config;

  Scalars(Config config) {
    this.config = config;
  }

  Optional<Scalar> of(Class<?> declared, String key) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    if (type == String.class) {
      return Optional.of(new Scalar("text", text -> text));
    }
    return builtIn(type, key.endsWith("size") || key.endsWith("bytes"))
        .or(
            () ->
                config
                    .getConverter(type)
                    .map(
                        converter ->
                            new Scalar("a valid " + type.getSimpleName(), converter::convert)))
        .map(scalar -> new Scalar(scalar.expected(), text -> scalar.parse().apply(text.strip())));
  }

  private static Optional<Scalar> builtIn(Class<?> type, boolean bytes) {
    String whole = bytes ? "a whole number, or a size such as 64KB or 10MB" : "a whole number";
    Function<String, Long> number = bytes ? Scalars::size : Long::valueOf;
    if (type.isEnum()) {
      return Optional.of(constants(type.getEnumConstants()));
    }
    Map<Class<?>, Scalar> known =
        Map.of(
            Boolean.class, new Scalar("true or false", Scalars::truth),
            Integer.class, new Scalar(whole, number.andThen(Math::toIntExact)),
            Long.class, new Scalar(whole, number),
            Double.class, new Scalar("a number", text -> new BigDecimal(text).doubleValue()),
            BigDecimal.class, new Scalar("a number", BigDecimal::new),
            Duration.class,
                new Scalar("a duration such as 500ms, 30s, 5m, 2h, 7d or PT30S", Scalars::duration),
            URI.class, new Scalar("a URI", URI::create),
            Path.class, new Scalar("a file path", text -> Path.of(text)),
            Pattern.class, new Scalar("a regular expression", text -> Pattern.compile(text)));
    return Optional.ofNullable(known.get(type));
  }

  private static Scalar constants(Object[] constants) {
    Map<String, Object> byName = new LinkedHashMap<>();
    for (Object constant : constants) {
      byName.put(fold(((Enum<?>) constant).name()), constant);
    }
    return new Scalar("one of " + String.join(", ", byName.keySet()), text -> lookUp(byName, text));
  }

  private static boolean truth(String text) {
    return switch (fold(text)) {
      case "true", "yes", "y", "on", "1" -> true;
      case "false", "no", "n", "off", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  private static long size(String text) {
    Matcher amount = AMOUNT.matcher(text);
    return amount.matches()
        ? Math.multiplyExact(
            Long.parseLong(amount.group(1)), 1L << lookUp(BYTE_SHIFTS, amount.group(2)))
        : Long.parseLong(text);
  }

  private static Duration duration(String text) {
    Matcher amount = AMOUNT.matcher(text);
    if (amount.matches()) {
      return Duration.of(Long.parseLong(amount.group(1)), lookUp(TIME_UNITS, amount.group(2)));
    }
    return text.equals("0") ? Duration.ZERO : Duration.parse(text);
  }

  private static <T> T lookUp(Map<String, T> known, String word) {
    return Optional.ofNullable(known.get(fold(word))).orElseThrow(IllegalArgumentException::new);
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
