package io.praxee.benchmarks.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Warms lanes up and then measures them in turn, so that a drifting machine favours none. */
final class Race {
  static final int WARM_UP = Integer.getInteger("bench.warm-up", 60);
  static final int ROUNDS = Integer.getInteger("bench.rounds", 7);
  static final int SECONDS = Integer.getInteger("bench.seconds", 3);
  private static final int WARM_UP_PASSES = 3;

  private Race() {}

  static void run(List<Lane> lanes) throws IOException {
    // Several passes, so that the compiler has seen every route before it settles.
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (Lane lane : lanes) {
        lane.warmUp(Math.max(1, WARM_UP / WARM_UP_PASSES));
      }
    }
    List<Lane> order = new ArrayList<>(lanes);
    for (int round = 0; round < ROUNDS; round++) {
      for (Lane lane : order) {
        lane.measure(SECONDS);
      }
      Collections.reverse(order);
    }
  }
}
