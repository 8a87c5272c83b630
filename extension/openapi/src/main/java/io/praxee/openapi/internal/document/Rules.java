package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules across attributes or parameters, as JSON Schema and in words. */
final class Rules {
  /** Beyond this a rule is left to its words, because its schema grows exponentially. */
  private static final int MAX_NAMES = 8;

  private Rules() {}

  static int least(Requires rule) {
    return rule.exactly() >= 0 ? rule.exactly() : rule.atLeast();
  }

  static int most(Requires rule) {
    return Math.min(rule.of().length, rule.exactly() >= 0 ? rule.exactly() : rule.atMost());
  }

  static String words(Requires rule) {
    int least = least(rule);
    int most = most(rule);
    String count =
        least == most
            ? "exactly " + least
            : least == 0
                ? "at most " + most
                : most == rule.of().length ? "at least " + least : least + " to " + most;
    return "Send " + count + " of " + quoted(rule.of(), ", ") + ".";
  }

  static String words(RequiredIf rule) {
    String other =
        rule.param().isEmpty() ? "`" + rule.value() + "`" : "the parameter `" + rule.param() + "`";
    return "Required if "
        + other
        + " is "
        + (rule.equalTo().length == 0 ? "sent" : quoted(rule.equalTo(), " or "))
        + ".";
  }

  /** Joins those paragraphs of Markdown that are not empty. */
  static @Nullable String paragraphs(String first, Stream<String> others) {
    return Trees.unlessEmpty(
        Stream.concat(Stream.of(first), others)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n\n")));
  }

  static void addTo(Shape.Struct struct, Map<String, Object> schema) {
    for (Requires rule : struct.rules()) {
      List<String> names = List.of(rule.of());
      if (names.size() <= MAX_NAMES && least(rule) > 0) {
        Keywords.addRule(atLeast(least(rule), names), schema);
      }
      if (names.size() <= MAX_NAMES && most(rule) < names.size()) {
        Keywords.addRule(object("not", atLeast(most(rule) + 1, names)), schema);
      }
    }
    for (Attribute attribute : struct.attributes()) {
      attribute
          .annotation(RequiredIf.class)
          .ifPresent(
              rule ->
                  struct.attributes().stream()
                      .filter(other -> other.name().equals(rule.value()))
                      .forEach(
                          other ->
                              Keywords.addRule(
                                  object(
                                      "if",
                                      condition(other, rule),
                                      "then",
                                      sent(List.of(attribute.name()))),
                                  schema)));
    }
  }

  private static Map<String, Object> condition(Attribute other, RequiredIf rule) {
    Map<String, Object> condition = sent(List.of(other.name()));
    if (rule.equalTo().length > 0 && other.schema().shape() instanceof Shape.Scalar scalar) {
      List<Object> values =
          Arrays.stream(rule.equalTo())
              .flatMap(text -> ScalarExamples.asJson(scalar, text).stream())
              .toList();
      condition.put("properties", object(other.name(), object("enum", values)));
      if (other.schema().defaultValue().filter(values::contains).isPresent()) {
        condition.remove("required");
      }
    }
    return condition;
  }

  private static Map<String, Object> atLeast(int count, List<String> names) {
    return object(
        "anyOf",
        IntStream.range(0, 1 << names.size())
            .filter(bits -> Integer.bitCount(bits) == count)
            .mapToObj(
                bits ->
                    sent(
                        IntStream.range(0, names.size())
                            .filter(i -> (bits >> i & 1) == 1)
                            .mapToObj(names::get)
                            .toList()))
            .toList());
  }

  private static Map<String, Object> sent(List<String> names) {
    Map<String, Object> notNull = object();
    names.forEach(name -> notNull.put(name, object("not", object("type", "null"))));
    return object("required", names, "properties", notNull);
  }

  private static String quoted(String[] names, String separator) {
    return Arrays.stream(names)
        .map(name -> "`" + name + "`")
        .collect(Collectors.joining(separator));
  }
}
