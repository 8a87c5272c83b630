package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.curiousoddman.rgxgen.RgxGen;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes texts for one scalar. {@link Bounds} says which of them are valid. */
record Texts(Schema schema, Random random) {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");
  private static final List<String> AWKWARD =
      List.of("", " ", "Grüße 日本語 🐉", "a'b\"c<d>&e%f_g;h+i #?", "a\\b/c\nd", "null");
  private static final List<String> WHOLE =
      List.of(
          "0",
          "-1",
          "2147483647",
          "2147483648",
          "-2147483648",
          "9223372036854775807",
          "9223372036854775808",
          "1.5",
          "x");
  private static final List<String> FRACTIONS =
      List.of("0", "-1", "0.1", "0.000000001", "123456789012345678901234567890", "x");

  /** The length that is tried where there is no bound: more than a database's usual column. */
  private static final int LONG = 300;

  /** Returns an ordinary valid text, if one is found. */
  Optional<String> usual() {
    return ordinary().filter(text -> !text.isBlank() && Bounds.allow(schema, text)).findFirst();
  }

  /** Returns texts at and beyond each bound, and others that programs stumble on. */
  List<String> edges(int longest) {
    Shape.Scalar scalar = scalar();
    Stream<String> texts =
        switch (scalar.kind()) {
          case BOOLEAN -> Stream.of("true", "false", "perhaps");
          case INTEGER -> Stream.concat(nearBounds(), WHOLE.stream());
          case NUMBER -> Stream.concat(nearBounds(), FRACTIONS.stream());
          case STRING -> scalar.type() == String.class ? strings(longest) : formatted(longest);
        };
    return texts.distinct().toList();
  }

  private Shape.Scalar scalar() {
    return (Shape.Scalar) schema.shape();
  }

  private Stream<String> ordinary() {
    Shape.Scalar scalar = scalar();
    if (!scalar.values().isEmpty()) {
      return Stream.concat(
          Stream.of(scalar.values().get(random.nextInt(scalar.values().size()))),
          scalar.values().stream());
    }
    if (scalar.kind() == Shape.Scalar.Kind.BOOLEAN) {
      return random.nextBoolean() ? Stream.of("true", "false") : Stream.of("false", "true");
    }
    List<String> texts = new ArrayList<>();
    if (scalar.kind() == Shape.Scalar.Kind.STRING) {
      texts.addAll(examples());
    }
    texts.add(Integer.toString(1 + random.nextInt(9)));
    texts.addAll(matching());
    return Stream.of(texts.stream(), nearBounds(), scalar.example().stream())
        .flatMap(Function.identity());
  }

  /**
   * Addresses are under a name that never resolves, as an application may well call or mail them.
   */
  private List<String> examples() {
    Class<?> type = scalar().type();
    int length =
        Math.min(
            Math.max(8, Bounds.least(schema)),
            schema.constraints().maxSize().orElse(Integer.MAX_VALUE));
    if (type == URI.class) {
      return List.of("https://example.invalid/" + word(8));
    } else if (type == UUID.class) {
      return List.of(new UUID(random.nextLong(), random.nextLong()).toString());
    } else if (type == byte[].class) {
      return List.of(base64(length));
    } else if (type == String.class) {
      return List.of(word(length), word(8) + "@example.invalid", word(1) + "@a.invalid");
    }
    return scalar().example().stream()
        .flatMap(example -> Stream.of(example, inYear(example, "2096"), inYear(example, "2000")))
        .toList();
  }

  private Stream<String> strings(int longest) {
    IntStream unbounded =
        schema.constraints().maxSize().isEmpty() ? IntStream.of(LONG) : IntStream.empty();
    boolean address = schema.constraints().annotations().stream().anyMatch(Email.class::isInstance);
    return Stream.of(
            IntStream.concat(Bounds.edgeSizes(schema, longest), unbounded)
                .mapToObj(length -> address ? address(length) : ofLength(length)),
            AWKWARD.stream(),
            nearBounds(),
            matching().stream().limit(2))
        .flatMap(Function.identity());
  }

  private Stream<String> formatted(int longest) {
    Stream<String> own =
        scalar().type() == byte[].class
            ? Bounds.edgeSizes(schema, longest * 3 / 4).mapToObj(this::base64)
            : scalar().example().stream()
                .filter(
                    example ->
                        YEAR.matcher(example).find()
                            && scalar().type().getName().matches("java\\.(time\\..*|util\\.Date)"))
                .flatMap(
                    example ->
                        Stream.of("0001", "1969", "9999").map(year -> inYear(example, year)));
    return Stream.of(scalar().values().stream(), own, Stream.of("not ^ one"))
        .flatMap(Function.identity());
  }

  private Stream<String> nearBounds() {
    List<BigDecimal> bounds = new ArrayList<>();
    Stream.of(schema.constraints().minimum(), schema.constraints().maximum())
        .flatMap(Optional::stream)
        .forEach(bound -> bounds.add(bound.value()));
    for (Annotation constraint : schema.constraints().annotations()) {
      if (constraint instanceof Digits digits && digits.integer() < 100) {
        bounds.add(BigDecimal.TEN.pow(digits.integer()));
      }
    }
    BigDecimal step =
        scalar().kind() == Shape.Scalar.Kind.NUMBER ? new BigDecimal("0.01") : BigDecimal.ONE;
    return bounds.stream()
        .flatMap(bound -> Stream.of(bound, bound.add(step), bound.subtract(step)))
        .map(BigDecimal::toPlainString);
  }

  private List<String> matching() {
    return schema.constraints().patterns().stream()
        .flatMap(pattern -> matching(pattern, random).stream())
        .toList();
  }

  /** Returns some texts that are likely to match, or none where the generator lacks the syntax. */
  static List<String> matching(String pattern, Random random) {
    try {
      String plain = pattern.replaceFirst("^\\(\\?[a-z]+\\)", "");
      if (plain.startsWith("\\Q") && plain.endsWith("\\E")) {
        return List.of(plain.substring(2, plain.length() - 2));
      }
      RgxGen generator = RgxGen.parse(plain);
      return Stream.generate(() -> generator.generate(random))
          .limit(20)
          .sorted(Comparator.comparing(String::length))
          .toList();
    } catch (RuntimeException unsupported) {
      return List.of();
    }
  }

  /** Stretches an ordinary text, so that it is likely to break no rule but that of its length. */
  private String ofLength(int length) {
    String start = schema.constraints().patterns().isEmpty() ? word(8) : usual().orElse("a");
    return length <= start.length()
        ? start.substring(0, length)
        : start + start.substring(start.length() - 1).repeat(length - start.length());
  }

  private String address(int length) {
    String end = "a.invalid";
    int room = length - end.length() - 9;
    if (room < 2) {
      return length < end.length() + 2 ? word(length) : word(length - end.length() - 1) + "@" + end;
    }
    return word(8) + "@" + "a.".repeat(room / 2) + "a".repeat(room % 2) + end;
  }

  private String base64(int bytes) {
    return Base64.getEncoder().encodeToString(word(bytes).getBytes(UTF_8));
  }

  private String word(int length) {
    return random
        .ints(length, 'a', 'z' + 1)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static String inYear(String example, String year) {
    return YEAR.matcher(example).replaceFirst(year);
  }
}
