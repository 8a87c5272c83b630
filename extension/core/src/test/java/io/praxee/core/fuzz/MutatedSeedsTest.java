package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every fuzz target to its properties on seeded mutations of its seeds. */
class MutatedSeedsTest {
  private static final int ROUNDS = 1500;

  static List<FuzzTarget> targets() {
    return List.of(
        new JsonTarget(),
        new FormTarget(),
        new XmlTarget(),
        new MultipartTarget(),
        new TextTarget(),
        new QueryTarget(),
        new RoutingTarget());
  }

  @ParameterizedTest
  @MethodSource("targets")
  void holds(FuzzTarget target) {
    Random random = new Random(1);
    List<byte[]> seeds = target.seeds().stream().map(seed -> seed.getBytes(UTF_8)).toList();
    seeds.forEach(seed -> check(target, seed));
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = seeds.get(random.nextInt(seeds.size()));
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        input = mutated(input, seeds.get(random.nextInt(seeds.size())), random);
      }
      check(target, input);
    }
  }

  private static void check(FuzzTarget target, byte[] input) {
    try {
      target.check(input);
    } catch (IOException | RuntimeException | AssertionError fault) {
      throw new AssertionError("For the input " + new String(input, UTF_8), fault);
    }
  }

  /** Replaces a few bytes with a piece of another seed, or with any byte. */
  private static byte[] mutated(byte[] input, byte[] donor, Random random) {
    int from = random.nextInt(input.length + 1);
    int to = Math.min(input.length, from + random.nextInt(4));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(input, 0, from);
    if (random.nextInt(5) == 0) {
      out.write(random.nextInt(256));
    } else {
      int start = random.nextInt(donor.length);
      out.write(donor, start, Math.min(donor.length - start, random.nextInt(12)));
    }
    out.write(input, to, input.length - to);
    return out.toByteArray();
  }
}
