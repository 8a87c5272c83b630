package io.praxee.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.views.internal.text.Sanitizer;
import io.praxee.views.internal.text.TimeWords;
import io.praxee.views.internal.text.Words;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case is a helper, its arguments, its options and its result, where false is a refusal. The
 * results are those of Action View 6.1, but for 13 that were faults there.
 */
class HelperCasesTest {
  private static final Words WORDS = new Words(Locale.US, HelperCasesTest.class.getClassLoader());
  private static final Sanitizer SANITIZER = new Sanitizer(Sanitizer.TAGS, Sanitizer.ATTRIBUTES);
  private static final Instant START = Instant.parse("2021-03-01T00:00:00Z");

  private List<?> arguments;
  private Map<?, ?> options;

  static List<String> cases() throws IOException {
    try (InputStream in = HelperCasesTest.class.getResourceAsStream("/helper-cases.jsonl")) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheRecordedResult(String line) {
    List<?> parts = (List<?>) plain(Json.createReader(new StringReader(line)).readValue());
    arguments = (List<?>) parts.get(1);
    options = (Map<?, ?>) parts.get(2);
    if (Boolean.FALSE.equals(parts.get(3))) {
      assertThatThrownBy(() -> call((String) parts.get(0)))
          .isInstanceOf(IllegalArgumentException.class);
    } else {
      assertThat(call((String) parts.get(0))).as(line).isEqualTo(parts.get(3));
    }
  }

  private String call(String helper) {
    Object first = arguments.get(0);
    String text = first instanceof String given ? given : null;
    return switch (helper) {
      case "distance_of_time_in_words" ->
          TimeWords.between(
              START, START.plusSeconds((Long) first), option("include_seconds", false), WORDS);
      case "number_to_currency" -> shown(number().currency());
      case "number_to_human" -> number().human();
      case "number_to_human_size" -> number().size();
      case "number_to_percentage" -> number().percentage();
      case "number_with_delimiter" -> shown(number().delimited());
      case "number_with_precision" -> number().rounded();
      case "number_to_phone" -> phone().text();
      case "excerpt" ->
          Text.excerpt(
              text,
              (String) arguments.get(1),
              whole("radius", 100),
              option("omission", "..."),
              option("separator", ""));
      case "pluralize" ->
          options.isEmpty()
              ? Text.pluralize(first, (String) arguments.get(1))
              : Text.pluralize(first, (String) arguments.get(1), option("plural", ""));
      case "truncate" -> {
        String cut =
            Text.truncate(
                text, whole("length", 30), option("omission", "..."), option("separator", ""));
        yield option("escape", true) ? shown(cut) : cut;
      }
      case "word_wrap" ->
          Text.wordWrap(text, whole("line_width", 80), option("break_sequence", "\n"));
      case "simple_format" ->
          (option("sanitize", true) ? SANITIZER.clean(text) : Html.trusted(text))
              .paragraphs(Tag.of(option("wrapper_tag", "p")))
              .markup();
      case "escape_javascript" -> Text.escapeJavaScript(text);
      case "strip_tags" -> shown(Text.stripTags(text));
      case "strip_links" ->
          new Sanitizer(
                  Sanitizer.TAGS.stream().filter(tag -> !tag.equals("a")).toList(),
                  Sanitizer.ATTRIBUTES)
              .clean(text)
              .markup();
      case "token_list" -> shown(Tag.tokens(arguments.toArray()));
      case "mail_to" -> mail(text);
      default -> throw new AssertionError(helper);
    };
  }

  private NumberText number() {
    NumberText number = new NumberText(arguments.get(0), WORDS);
    options.forEach(
        (name, value) -> {
          switch ((String) name) {
            case "precision" -> number.precision(whole("precision", 0));
            case "significant" -> number.significant((Boolean) value);
            case "strip_insignificant_zeros" -> number.stripZeros((Boolean) value);
            case "separator" -> number.separator((String) value);
            case "delimiter" -> number.delimiter((String) value);
            case "format" -> number.pattern((String) value);
            case "negative_format" -> number.negativePattern((String) value);
            case "unit" -> number.units((String) value);
            case "round_mode" ->
                number.rounding(RoundingMode.valueOf(value.toString().toUpperCase(Locale.ROOT)));
            case "raise" -> number.strict();
            case "units" -> {
              Map<?, ?> units = (Map<?, ?>) value;
              number.units(
                  Objects.toString(units.get("unit"), ""),
                  Stream.of("thousand", "million")
                      .map(units::get)
                      .filter(Objects::nonNull)
                      .toArray(String[]::new));
            }
            default -> throw new AssertionError(name);
          }
        });
    return number;
  }

  private Phone phone() {
    Phone phone = Phone.of(arguments.get(0));
    options.forEach(
        (name, value) -> {
          switch ((String) name) {
            case "area_code" -> phone.areaCode();
            case "delimiter" -> phone.delimiter((String) value);
            case "country_code" -> phone.countryCode(whole("country_code", 0));
            case "extension" -> phone.extension(value);
            case "raise" -> phone.strict();
            default -> throw new AssertionError(name);
          }
        });
    return phone;
  }

  private String mail(String address) {
    Map<String, String> headers = new HashMap<>();
    Stream.of("subject", "body", "cc", "bcc", "reply_to")
        .forEach(name -> headers.put(name.replace('_', '-'), option(name, "")));
    return Tag.of("a")
        .attr("class", options.get("class"))
        .attr("title", options.get("title"))
        .attr("href", Addresses.mailto(address, headers))
        .add(arguments.size() > 1 ? (String) arguments.get(1) : address)
        .markup();
  }

  /** These helpers return plain text, and the results are what a page holds. */
  private static String shown(String text) {
    return text == null ? null : Html.text(text).markup();
  }

  @SuppressWarnings("unchecked")
  private <T> T option(String name, T usual) {
    return options.containsKey(name) ? (T) options.get(name) : usual;
  }

  private int whole(String name, long usual) {
    return option(name, usual).intValue();
  }

  private static Object plain(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, Object> map = new LinkedHashMap<>();
      object.forEach((key, member) -> map.put(key, plain(member)));
      return map;
    } else if (value instanceof JsonArray array) {
      return array.stream().map(HelperCasesTest::plain).toList();
    } else if (value instanceof JsonNumber number) {
      return number.isIntegral() ? (Object) number.longValueExact() : (Object) number.doubleValue();
    } else if (value instanceof JsonString string) {
      return string.getString();
    }
    return value == JsonValue.NULL ? null : value == JsonValue.TRUE;
  }
}
