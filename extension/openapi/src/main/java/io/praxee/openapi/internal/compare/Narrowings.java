package io.praxee.openapi.internal.compare;

import static io.praxee.openapi.internal.tree.Trees.asList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constraints of a schema that refuse a value which an earlier schema accepted. */
final class Narrowings {
  private record Bound(String keyword, BigDecimal value, boolean exclusive) {}

  private final Map<String, Object> was;
  private final Map<String, Object> now;
  private final List<String> reasons = new ArrayList<>();

  private Narrowings(Map<String, Object> was, Map<String, Object> now) {
    this.was = was;
    this.now = now;
  }

  static List<String> between(Map<String, Object> was, Map<String, Object> now) {
    Narrowings found = new Narrowings(was, now);
    found.bound(1, "minimum", "exclusiveMinimum");
    found.bound(-1, "maximum", "exclusiveMaximum");
    for (String counted : List.of("Length", "Items", "Properties")) {
      found.bound(1, "min" + counted);
      found.bound(-1, "max" + counted);
    }
    found.values();
    found.rules();
    return found.reasons;
  }

  /** The direction is 1 where a higher value is the tighter one, and otherwise -1. */
  private void bound(int direction, String... keywords) {
    Comparator<Bound> tightness =
        Comparator.comparing((Bound bound) -> bound.value().multiply(BigDecimal.valueOf(direction)))
            .thenComparing(Bound::exclusive);
    Optional<Bound> old = bounds(was, keywords).max(tightness);
    bounds(now, keywords)
        .max(tightness)
        .filter(current -> keywords.length > 1 || direction < 0 || current.value().signum() > 0)
        .filter(current -> old.isEmpty() || tightness.compare(current, old.get()) > 0)
        .ifPresent(
            current ->
                reasons.add(
                    "narrowed its "
                        + current.keyword()
                        + " from "
                        + old.map(bound -> bound.value().toPlainString()).orElse("none")
                        + " to "
                        + current.value().toPlainString()));
  }

  private static Stream<Bound> bounds(Map<String, Object> schema, String... keywords) {
    return Arrays.stream(keywords)
        .filter(keyword -> schema.get(keyword) instanceof Number)
        .map(
            keyword ->
                new Bound(
                    keyword,
                    new BigDecimal(String.valueOf(schema.get(keyword))),
                    keyword.startsWith("exclusive")));
  }

  private void values() {
    if (!now.containsKey("enum")) {
      return;
    }
    List<String> allowed = texts(now.get("enum"));
    if (!was.containsKey("enum")) {
      reasons.add("now takes only " + allowed);
    }
    texts(was.get("enum")).stream()
        .filter(value -> !allowed.contains(value) && !value.equals("null"))
        .forEach(value -> reasons.add("no longer takes \"" + value + "\""));
  }

  private void rules() {
    // Whether one pattern takes all that another does cannot be told, so any change counts.
    if (now.containsKey("pattern") && !Objects.equals(now.get("pattern"), was.get("pattern"))) {
      reasons.add("must now match " + now.get("pattern"));
    }
    bounds(now, "multipleOf")
        .filter(
            step ->
                bounds(was, "multipleOf")
                    .noneMatch(old -> old.value().remainder(step.value()).signum() == 0))
        .forEach(step -> reasons.add("must now be a multiple of " + step.value().toPlainString()));
    if (turnedTo(true, "uniqueItems")) {
      reasons.add("may no longer repeat an item");
    }
    if (turnedTo(false, "additionalProperties")) {
      reasons.add("no longer takes unknown attributes");
    }
    List<String> oldRules = texts(was.get("allOf"));
    texts(now.get("allOf")).stream()
        .filter(rule -> !oldRules.contains(rule))
        .forEach(rule -> reasons.add("has a new rule: " + rule));
  }

  private boolean turnedTo(Boolean value, String keyword) {
    return value.equals(now.get(keyword)) && !value.equals(was.get(keyword));
  }

  /** As text, because JSON and YAML readers give one number different classes. */
  private static List<String> texts(@Nullable Object list) {
    return asList(list).stream().map(String::valueOf).toList();
  }
}
