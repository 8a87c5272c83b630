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
  private static final int CONNECTIONS = 16;
  // Under full load the compiler gets so little of a small machine that it lags for minutes.
  private static final List<Integer> WARM_UP_CONNECTIONS = List.of(CONNECTIONS, 1, CONNECTIONS, 1);

  private Race() {}

  static void run(List<Lane> lanes) throws IOException {
    // Several passes, so that the compiler has seen every route before it settles.
    for (int connections : WARM_UP_CONNECTIONS) {
      for (Lane lane : lanes) {
        lane.warmUp(connections, Math.max(1, WARM_UP / WARM_UP_CONNECTIONS.size()));
      }
    }
    List<Lane> order = new ArrayList<>(lanes);
    for (int round = 0; round < ROUNDS; round++) {
      for (Lane lane : order) {
        lane.measure(CONNECTIONS, SECONDS);
      }
      Collections.reverse(order);
    }
  }
}
