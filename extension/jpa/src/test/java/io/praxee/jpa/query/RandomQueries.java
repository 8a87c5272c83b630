package io.praxee.jpa.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes valid queries on {@link Items#index}, with values in and beyond the columns' ranges. */
final class RandomQueries {
  private static final List<String> FIELDS =
      words(
          """
          name note in_stock weight price fragile grade packing made checked sold code box box.height
          owner owner(id,city) owner.items(id,tags) city model model(grade,box,owner.name)
          model.model.labels model(summary,tagCount) tags crates labels parts parts.colour tagCount
          largestPart summary soldOut ownerId siblings""");
  private static final List<String> ORDERS =
      words(
          """
          id name note city owner.name in_stock weight price fragile grade packing made checked sold
          code box.height model.grade model.owner.name model.tagCount tagCount largestPart soldOut ownerId""");
  private static final List<String> FUZZY =
      words("name note city tags labels owner.name parts.colour");
  private static final List<String> OBJECTS = words("box owner model model.box crates parts");
  private static final List<String> UNRANGED =
      words("fragile soldOut grade packing model.grade code");
  private static final Map<String, List<String>> VALUES = new TreeMap<>();

  static {
    allow(
        String.join(" ", FUZZY) + " model.owner.name model.tags owner.items.tags",
        Stock.TEXTS,
        "zz");
    allow("id ownerId siblings", List.of(1, 7, 30, 60), "0 9223372036854775807");
    allow("in_stock", List.of(-1, 0, 1, 3), "32767 32768 -9223372036854775808");
    allow(
        "box.height crates.height parts.amount tagCount model.tagCount largestPart",
        List.of(0, 1, 2, 3),
        "2147483647");
    allow("weight", Stock.WEIGHTS, "-0.0 1e308 4.9e-324");
    allow("price owner.items.price", Stock.PRICES, "0.1 9.995 1e30");
    allow("fragile soldOut", List.of(true), "false");
    allow("grade packing model.grade", List.of(Item.Grade.values()), "LOW");
    allow("made", Stock.DAYS, "0001-01-01 9999-12-31");
    allow("checked", Stock.TIMES, "0001-01-01T00:00:00 9999-12-31T23:59:59");
    allow("sold", Stock.MOMENTS, "1970-01-01T01:00:00+01:00");
    allow("code", Stock.CODES, "00000000-0000-0000-0000-000000000000");
  }

  private final Random random;

  RandomQueries(long seed) {
    random = new Random(seed);
  }

  /** Returns a selection, a filter and an order, with no paging. */
  Map<String, String> next() {
    return new TreeMap<>(
        Map.of(
            "fields",
            "id," + some(3, ",", () -> one(FIELDS)),
            "filters",
            random.nextInt(5) == 0 ? "" : filter(2),
            "order",
            some(3, ",", () -> one(List.of("", "-")) + one(ORDERS))));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  private String filter(int depth) {
    return depth == 0 || random.nextBoolean()
        ? condition()
        : "(" + some(3, one(List.of("&", "|", "|")), () -> filter(depth - 1)) + ")";
  }

  private String condition() {
    String path = one(VALUES.keySet());
    Supplier<String> value = () -> escaped(one(VALUES.getOrDefault(path, List.of())));
    String equality = one(List.of("=", "!="));
    return switch (random.nextInt(6)) {
      case 0 -> (random.nextBoolean() ? path : one(OBJECTS)) + one(List.of("!", "!!"));
      case 1 ->
          one(FUZZY)
              + equality
              + one(List.of("*#", "#*", "*#*"))
                  .replace("#", escaped(one(random.nextBoolean() ? Stock.TEXTS : words("% _ B"))));
      case 2, 3 -> path + equality + some(3, ",", value);
      default ->
          path + (UNRANGED.contains(path) ? equality : one(words("< <= > >="))) + value.get();
    };
  }

  private String some(int most, String separator, Supplier<String> part) {
    return Stream.generate(part)
        .limit(1L + random.nextInt(most))
        .collect(Collectors.joining(separator));
  }

  private String one(Collection<String> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }

  private static String escaped(String value) {
    return URLEncoder.encode(value, UTF_8).replace("*", "%2A");
  }

  private static void allow(String paths, List<?> stored, String others) {
    List<String> values = new ArrayList<>(words(others));
    stored.forEach(value -> values.add(value.toString()));
    words(paths).forEach(path -> VALUES.put(path, values));
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+", -1));
  }
}
