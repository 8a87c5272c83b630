package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Requires;
import io.praxee.client.internal.Json;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Derives the cases of a schema. Each differs from an ordinary value in one place, so that its one
 * fault is what the server must notice.
 *
 * @param strict whether an unknown attribute is invalid
 */
record Cases(Values values, Syntax syntax, boolean strict) {
  private static final String UNKNOWN = "notInTheContract";

  List<Case> of(Spot spot, String at, int depth) {
    Schema schema = spot.schema();
    Shape shape = schema.shape();
    List<Case> cases = new ArrayList<>();
    if (shape instanceof Shape.Scalar scalar) {
      scalar(schema, scalar, at, cases);
    } else if (shape instanceof Shape.Any || depth >= Values.FULL_DEPTH) {
      return cases;
    } else if (shape instanceof Shape.Struct struct) {
      cases.addAll(ofObject(Spot.of(struct), struct.rules(), Map::of, at, depth));
    } else if (shape instanceof Shape.Union union) {
      union
          .variants()
          .forEach(
              (name, variant) ->
                  cases.addAll(
                      ofObject(
                          Spot.of(variant),
                          variant.rules(),
                          () -> Map.of(union.discriminator(), name),
                          at,
                          depth)));
      cases.add(
          Case.invalid(
              at + " of an unknown variant", () -> Map.of(union.discriminator(), UNKNOWN)));
    } else {
      sized(spot, at, depth, cases);
    }
    if (syntax.isJson() && !(shape instanceof Shape.File)) {
      boolean object = !(shape instanceof Shape.Scalar || shape instanceof Shape.Sequence);
      cases.add(
          Case.invalid(
              at + (object ? " as a number" : " as an object"),
              () -> object ? BigDecimal.ONE : Map.of("a", List.of())));
    }
    return cases;
  }

  /** Returns the cases of siblings: the attributes of an object, or the parameters of an action. */
  List<Case> ofObject(
      List<Spot> spots,
      List<Requires> rules,
      Supplier<Map<String, String>> fixed,
      String at,
      int depth) {
    Function<Map<String, ? extends @Nullable Object>, Object> around =
        given -> {
          Map<String, @Nullable Object> all = new LinkedHashMap<>(fixed.get());
          all.putAll(given);
          return values.object(spots, rules, all, depth);
        };
    List<Case> cases = new ArrayList<>();
    for (Spot spot : spots) {
      for (Case own : ofMember(spot, Json.below(at, spot.name()), depth)) {
        cases.add(own.within(value -> around.apply(Collections.singletonMap(spot.name(), value))));
      }
    }
    if (syntax != Syntax.MERGE_PATCH) {
      brokenRules(spots, rules, depth)
          .forEach(
              (what, given) -> cases.add(Case.invalid(at + " " + what, () -> around.apply(given))));
    }
    if (syntax != Syntax.ADDRESS) {
      cases.add(
          new Case(
              at + " with an unknown attribute", strict, () -> around.apply(Map.of(UNKNOWN, "a"))));
    }
    return cases;
  }

  private List<Case> ofMember(Spot spot, String at, int depth) {
    List<Case> cases = new ArrayList<>(of(spot, at, depth + 1));
    boolean patch = syntax == Syntax.MERGE_PATCH;
    if (spot.required()) {
      cases.add(new Case(at + " left out", !patch, () -> Case.ABSENT));
    } else {
      cases.add(Case.valid(at + " given", () -> values.of(spot, depth + 1)));
    }
    if (syntax.isJson()) {
      cases.add(
          new Case(
              at + " = null", patch ? spot.required() : !spot.schema().nullable(), () -> null));
    }
    return cases;
  }

  private Map<String, Map<String, Object>> brokenRules(
      List<Spot> spots, List<Requires> rules, int depth) {
    Map<String, Map<String, Object>> broken = new LinkedHashMap<>();
    for (Requires rule : rules) {
      List<Spot> counted =
          spots.stream().filter(spot -> List.of(rule.of()).contains(spot.name())).toList();
      if (counted.size() == rule.of().length && Values.least(rule) > 0) {
        broken.put(
            "with none of " + List.of(rule.of()),
            counted.stream().collect(Collectors.toMap(Spot::name, spot -> Case.ABSENT)));
      }
      if (counted.size() > Values.most(rule)) {
        broken.put(
            "with all of " + List.of(rule.of()),
            counted.stream()
                .collect(
                    Collectors.toMap(Spot::name, spot -> values.filling(1).of(spot, depth + 1))));
      }
    }
    for (Spot spot : spots) {
      for (Spot other : spots) {
        spot.requiredIf()
            .filter(rule -> rule.value().equals(other.name()))
            .map(
                rule ->
                    rule.equalTo().length > 0
                        ? rule.equalTo()[0]
                        : values.filling(1).of(other, depth + 1))
            .ifPresent(
                cause ->
                    broken.put(
                        "with " + other.name() + " but no " + spot.name(),
                        Map.of(other.name(), cause, spot.name(), Case.ABSENT)));
      }
    }
    return broken;
  }

  private void scalar(Schema schema, Shape.Scalar scalar, String at, List<Case> cases) {
    for (String text : new Texts(schema, values.random()).edges(syntax.mostOf(scalar))) {
      // Elsewhere a blank counts as absent.
      if (!text.isBlank() || (syntax.isJson() && scalar.type() == String.class)) {
        String shown =
            text.length() > 40
                ? " of " + text.length() + " characters"
                : " = " + new String(Json.write(text), UTF_8);
        cases.add(
            new Case(at + shown, !Bounds.allow(schema, text), () -> Values.typed(scalar, text)));
      }
    }
  }

  private void sized(Spot spot, String at, int depth, List<Case> cases) {
    Schema schema = spot.schema();
    Shape shape = schema.shape();
    // A patch merges a map with the one that is there, and a form cannot spell an empty one.
    boolean judged = !(shape instanceof Shape.Dictionary) || syntax == Syntax.JSON;
    for (int size : Bounds.edgeSizes(schema, syntax.mostOf(shape)).toArray()) {
      Object value = values.ofSize(spot, size, depth);
      int made =
          value instanceof List<?> list
              ? list.size()
              : value instanceof Map<?, ?> map ? map.size() : size;
      if (made == size && (size > 0 || syntax.isJson())) {
        cases.add(
            new Case(
                at + " of size " + size, judged && !Bounds.allowSize(schema, size), () -> value));
      }
    }
    int others = Math.max(0, Bounds.least(schema) - 1);
    if (shape instanceof Shape.Sequence list) {
      // A patch replaces a list whole.
      Cases inner = syntax == Syntax.MERGE_PATCH ? new Cases(values, Syntax.JSON, strict) : this;
      for (Case item : inner.of(spot.holding(list.items()), at + "/0", depth + 1)) {
        // A delimiter would split an item into others, which may be valid.
        if (list.delimiter().isEmpty()
            || list.delimiter().filter(String.valueOf(item.value().get())::contains).isEmpty()) {
          cases.add(
              item.within(
                  value ->
                      Stream.concat(
                              Stream.of(value),
                              ((List<?>) values.ofSize(spot, others, depth)).stream())
                          .toList()));
        }
      }
    } else if (shape instanceof Shape.Dictionary map) {
      String key = values.of(Spot.unnamed(map.keys()), depth).toString();
      of(spot.holding(map.values()), Json.below(at, key), depth + 1)
          .forEach(entry -> cases.add(entry.within(value -> Collections.singletonMap(key, value))));
    }
  }
}
