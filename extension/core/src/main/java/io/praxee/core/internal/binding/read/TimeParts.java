package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import java.time.temporal.Temporal;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date or a time that a form sends in parts, as {@code at[year]=2024&at[month]=3&at[day]=2}. */
final class TimeParts {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");
  private static final List<String> PARTS =
      List.of("year", "month", "day", "hour", "minute", "second");

  /** The ISO 8601 text of each run of parts that means something. */
  private static final Map<List<String>, String> LAYOUTS =
      Map.of(
          PARTS.subList(0, 2),
          "%04d-%02d",
          PARTS.subList(0, 3),
          "%04d-%02d-%02d",
          PARTS.subList(0, 5),
          "%04d-%02d-%02dT%02d:%02d",
          PARTS,
          "%04d-%02d-%02dT%02d:%02d:%02d",
          PARTS.subList(3, 5),
          "%02d:%02d",
          PARTS.subList(3, 6),
          "%02d:%02d:%02d");

  private TimeParts() {}

  static boolean suit(Class<?> type) {
    return Temporal.class.isAssignableFrom(type) || type == Date.class;
  }

  /** Returns the text for the parts; null if one is missing, unknown or no number. */
  static @Nullable String join(Map<String, Node> sent) {
    List<String> names = PARTS.stream().filter(sent::containsKey).toList();
    String layout = LAYOUTS.get(names);
    Object[] numbers =
        sent.entrySet().stream()
            .sorted(Comparator.comparingInt(part -> PARTS.indexOf(part.getKey())))
            .map(part -> Objects.requireNonNullElse(Plain.text(part.getValue()), ""))
            .filter(DIGITS.asMatchPredicate())
            .map(Integer::valueOf)
            .toArray();
    return layout == null || names.size() != sent.size() || numbers.length != names.size()
        ? null
        : String.format(Locale.ROOT, layout, numbers);
  }
}
