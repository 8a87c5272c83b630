package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.praxee.Example;
import io.praxee.Requires;
import io.praxee.client.internal.Content;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes plain values that a schema accepts, as far as its constraints can be known.
 *
 * @param known the texts that the test gave, by wire name
 * @param optional the chance that something optional is filled in
 */
record Values(Random random, Map<String, String> known, double optional) {
  /** Below this depth only what is required is made, which ends a type that contains itself. */
  static final int FULL_DEPTH = 4;

  private static final int DEEPEST = 20;

  Values filling(double chance) {
    return new Values(random, known, chance);
  }

  Object of(Spot spot, int depth) {
    Schema schema = spot.schema();
    Shape shape = schema.shape();
    if (shape instanceof Shape.Scalar scalar) {
      return typed(
          scalar,
          Optional.ofNullable(known.get(spot.name()))
              .or(() -> spot.example().map(Example::value))
              .or(new Texts(schema, random)::usual)
              .orElse("a"));
    }
    if (shape instanceof Shape.Struct struct) {
      return object(Spot.of(struct), struct.rules(), Map.of(), depth);
    }
    if (shape instanceof Shape.Union union) {
      List<String> names = List.copyOf(union.variants().keySet());
      String name = names.get(random.nextInt(names.size()));
      Shape.Struct variant = requireNonNull(union.variants().get(name));
      return object(Spot.of(variant), variant.rules(), Map.of(union.discriminator(), name), depth);
    }
    if (shape instanceof Shape.Any) {
      return Map.of("key", "value");
    }
    int size =
        depth >= FULL_DEPTH && !(shape instanceof Shape.File)
            ? 0
            : 1 + (random.nextDouble() < optional ? 2 : 0);
    return ofSize(
        spot,
        Math.min(
            Math.max(size, Bounds.least(schema)),
            schema.constraints().maxSize().orElse(Integer.MAX_VALUE)),
        depth);
  }

  /**
   * Makes a list, a map or a file. A set or a map is smaller if it runs out of different values.
   */
  Object ofSize(Spot spot, int size, int depth) {
    Shape shape = spot.schema().shape();
    if (shape instanceof Shape.Sequence list) {
      Stream<Object> items = Stream.generate(() -> of(spot.holding(list.items()), depth + 1));
      return (list.unique() ? items.limit(10L * size).distinct() : items).limit(size).toList();
    }
    if (shape instanceof Shape.Dictionary map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      for (int tries = 0; entries.size() < size && tries < 10 * size; tries++) {
        entries.put(
            of(Spot.unnamed(map.keys()), depth + 1).toString(),
            of(spot.holding(map.values()), depth + 1));
      }
      return entries;
    }
    return Content.file("file.bin", Content.BYTES, "a".repeat(size).getBytes(UTF_8));
  }

  /** Makes an object around some given values, which may be null or {@link Case#ABSENT}. */
  Map<String, @Nullable Object> object(
      List<Spot> spots,
      List<Requires> rules,
      Map<String, ? extends @Nullable Object> given,
      int depth) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>(given);
    Map<String, Spot> free = new LinkedHashMap<>();
    spots.stream()
        .filter(spot -> depth < DEEPEST && !given.containsKey(spot.name()))
        .forEach(spot -> free.put(spot.name(), spot));
    Consumer<Spot> fill = spot -> object.computeIfAbsent(spot.name(), name -> of(spot, depth + 1));
    free.values().stream()
        .filter(
            spot ->
                spot.required()
                    || known.containsKey(spot.name())
                    || (depth < FULL_DEPTH && random.nextDouble() < optional))
        .forEach(fill);
    Predicate<String> sent = name -> object.get(name) != null && object.get(name) != Case.ABSENT;
    for (Requires rule : rules) {
      for (String name : rule.of()) {
        long count = Stream.of(rule.of()).filter(sent).count();
        if (free.containsKey(name) && count > most(rule)) {
          object.remove(name);
        } else if (free.containsKey(name) && count < least(rule)) {
          fill.accept(free.get(name));
        }
      }
    }
    free.values().stream()
        .filter(spot -> spot.requiredIf().filter(rule -> sent.test(rule.value())).isPresent())
        .forEach(fill);
    object.values().removeIf(value -> value == Case.ABSENT);
    return object;
  }

  static int least(Requires rule) {
    return rule.exactly() >= 0 ? rule.exactly() : rule.atLeast();
  }

  static int most(Requires rule) {
    return rule.exactly() >= 0 ? rule.exactly() : rule.atMost();
  }

  /** Returns a text as JSON would hold it. */
  static Object typed(Shape.Scalar scalar, String text) {
    return switch (scalar.kind()) {
      case STRING -> text;
      case BOOLEAN -> text.matches("true|false") ? Boolean.valueOf(text) : text;
      case INTEGER, NUMBER -> text.matches("-?[0-9]+(\\.[0-9]+)?") ? new BigDecimal(text) : text;
    };
  }
}
