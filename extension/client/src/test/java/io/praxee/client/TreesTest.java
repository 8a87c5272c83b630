package io.praxee.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.client.internal.Json;
import io.praxee.core.internal.binding.schema.Slot;
import jakarta.json.bind.annotation.JsonbProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Whatever the client writes, it reads back. */
class TreesTest {
  record Tree(
      @JsonbProperty("a/b") String text,
      long whole,
      double real,
      BigDecimal exact,
      Optional<Instant> at,
      Map<String, Tree> named,
      List<@Nullable Tree> listed) {}

  @Test
  void randomValuesSurviveJson() {
    Contracts contracts = new Contracts(Map.of());
    Slot slot = (Slot) contracts.binding().writer(Tree.class).schema();
    Random random = new Random(9);
    for (int i = 0; i < 300; i++) {
      Tree tree = tree(random, 3);
      byte[] json = Json.write(new TreeWriter(contracts).write(slot, tree));

      assertThat(new TreeReader(contracts, false).read(slot, Json.parse(json), "")).isEqualTo(tree);
    }
  }

  private static Tree tree(Random random, int depth) {
    return new Tree(
        text(random),
        random.nextLong(),
        random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300)),
        BigDecimal.valueOf(random.nextLong(), random.nextInt(20)),
        random.nextBoolean()
            ? Optional.empty()
            : Optional.of(Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))),
        depth == 0 ? Map.of() : Map.of(text(random), tree(random, depth - 1)),
        depth == 0 ? List.of() : Arrays.asList(null, tree(random, depth - 1)));
  }

  private static String text(Random random) {
    int[] points =
        random
            .ints(random.nextInt(8), 0, random.nextBoolean() ? 128 : 0x1FFFF)
            .filter(point -> point < 0xD800 || point > 0xDFFF)
            .toArray();
    return new String(points, 0, points.length);
  }
}
