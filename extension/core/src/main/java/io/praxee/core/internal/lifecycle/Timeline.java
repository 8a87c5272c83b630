package io.praxee.core.internal.lifecycle;

import io.praxee.Exchange;
import io.praxee.core.internal.support.Log;
import io.praxee.event.RequestEnded;
import io.praxee.event.RequestStarted;
import io.praxee.event.StageEnded;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/**
 * Times one request's stages for observers and for {@code Server-Timing}. Without either it is not
 * made.
 */
final class Timeline {
  private final Observers observers;
  private final long start = System.nanoTime();
  private final Map<String, Long> starts = new LinkedHashMap<>();
  private final Map<String, Long> durations = new HashMap<>();
  private @Nullable String shortcut;

  Timeline(Observers observers) {
    this.observers = observers;
  }

  void requestStarts(Exchange exchange) {
    fire(observers.started(), () -> new RequestStarted(exchange));
  }

  void stageStarts(String stage) {
    starts.put(stage, System.nanoTime());
  }

  void stageEnds(String stage, Exchange exchange) {
    long nanos = System.nanoTime() - starts.getOrDefault(stage, start);
    durations.merge(stage, nanos, Long::sum);
    fire(observers.stageEnded(), () -> new StageEnded(exchange, stage, Duration.ofNanos(nanos)));
  }

  void shortcutBy(String label) {
    shortcut = label;
  }

  void requestEnds(Exchange exchange, int status) {
    fire(
        observers.ended(),
        () -> new RequestEnded(exchange, status, Duration.ofNanos(System.nanoTime() - start)));
  }

  String serverTiming() {
    StringJoiner metrics = new StringJoiner(", ");
    starts
        .keySet()
        .forEach(
            stage ->
                metrics.add(
                    stage
                        + ";dur="
                        + BigDecimal.valueOf(durations.getOrDefault(stage, 0L) / 1000, 3)));
    if (shortcut != null) {
      metrics.add("shortcut;desc=\"" + shortcut.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
    }
    return metrics.toString();
  }

  private static <E> void fire(@Nullable Consumer<E> observer, Supplier<E> event) {
    try {
      if (observer != null) {
        observer.accept(event.get());
      }
    } catch (RuntimeException e) {
      Log.PRAXEE.log(Level.WARNING, "An observer of a request failed.", e);
    }
  }
}
