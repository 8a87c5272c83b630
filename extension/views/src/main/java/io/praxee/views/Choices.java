package io.praxee.views;

import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a select, or a group of radio buttons or check boxes, offers. It is immutable.
 *
 * <pre>{@code
 * f.select("authorId", Choices.of(authors, Author::id, Author::name).prompt("Choose an author"))
 * }</pre>
 */
public final class Choices {
  /** One value, its label, and the label of its group or empty text. */
  record Choice(Object value, String label, String group) {}

  private final List<Choice> all;
  private final @Nullable String prompt;

  private Choices(List<Choice> all, @Nullable String prompt) {
    this.all = List.copyOf(all);
    this.prompt = prompt;
  }

  /** Offers values that are their own labels. */
  public static Choices of(Iterable<?> values) {
    return of(values, value -> value, String::valueOf);
  }

  /** Offers a map's keys, in its order, with its values as the labels. */
  public static Choices of(Map<?, String> labels) {
    return of(labels.entrySet(), Map.Entry::getKey, Map.Entry::getValue);
  }

  /** Offers a value and a label of each item. */
  public static <T> Choices of(
      Iterable<T> items, Function<? super T, ?> value, Function<? super T, String> label) {
    List<Choice> all = new ArrayList<>();
    items.forEach(item -> all.add(new Choice(value.apply(item), label.apply(item), "")));
    return new Choices(all, null);
  }

  /** Offers the choices of each group under its label. */
  public static <G> Choices grouped(
      Iterable<G> groups, Function<? super G, String> label, Function<? super G, Choices> members) {
    List<Choice> all = new ArrayList<>();
    for (G group : groups) {
      members
          .apply(group)
          .all
          .forEach(
              choice -> all.add(new Choice(choice.value(), choice.label(), label.apply(group))));
    }
    return new Choices(all, null);
  }

  /** Offers the whole numbers from one to another, upwards or downwards: days, hours or years. */
  public static Choices range(int first, int last) {
    return of(
        IntStream.rangeClosed(0, Math.abs(last - first))
            .mapToObj(i -> first <= last ? first + i : first - i)
            .toList());
  }

  /** Offers 1 to 12, with the months' names. */
  public static Choices months(Locale locale) {
    return of(
        List.of(Month.values()),
        Month::getValue,
        month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale));
  }

  /** Offers some time zones' ids, then {@code UTC}, then all others by region. */
  public static Choices timeZones(String... first) {
    Set<String> preferred = new LinkedHashSet<>(List.of(first));
    preferred.add("UTC");
    List<Choice> all = new ArrayList<>(of(preferred).all);
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      String[] parts = id.split("/", 2);
      if (parts.length == 2
          && !preferred.contains(id)
          && !parts[0].equals("Etc")
          && !parts[0].equals("SystemV")) {
        all.add(new Choice(id, parts[1].replace('_', ' '), parts[0]));
      }
    }
    return new Choices(all, null);
  }

  /** Returns a copy whose select starts with an empty choice that has this label. */
  public Choices prompt(String label) {
    return new Choices(all, label);
  }

  /** Returns the {@code option} elements alone, for a select or a data list of your own. */
  public Html options(Object... selected) {
    return options(String::valueOf, Stream.of(selected).map(String::valueOf).toList(), false);
  }

  Html options(Function<Object, String> text, List<String> selected, boolean withBlank) {
    List<Html> options = new ArrayList<>();
    if (withBlank || prompt != null) {
      options.add(Tag.of("option").attr("value", "").add(prompt));
    }
    Map<String, List<Tag>> groups = new LinkedHashMap<>();
    for (Choice choice : all) {
      String value = text.apply(choice.value());
      groups
          .computeIfAbsent(choice.group(), any -> new ArrayList<>())
          .add(
              Tag.of("option")
                  .attr("value", value)
                  .attr("selected", selected.contains(value))
                  .add(choice.label()));
    }
    groups.forEach(
        (label, members) ->
            options.add(
                label.isEmpty()
                    ? Html.join(members)
                    : Tag.of("optgroup").attr("label", label).add(Html.join(members))));
    return Html.join(options);
  }

  List<Choice> all() {
    return all;
  }
}
