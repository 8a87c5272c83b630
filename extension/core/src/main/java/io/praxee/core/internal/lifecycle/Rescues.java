package io.praxee.core.internal.lifecycle;

import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.core.internal.support.Log;
import io.praxee.core.internal.support.Redacted;
import io.praxee.core.internal.support.Throwables;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.logging.Level;

/** Turns an exception into the response: by a rescue, by the server's mappers, or as a 500. */
final class Rescues {
  record Entry(Class<? extends Throwable> type, Hook hook) {
    int specificity() {
      int depth = 0;
      for (Class<?> each = type; each != Throwable.class; each = each.getSuperclass()) {
        depth++;
      }
      return depth;
    }

    boolean catchesAll() {
      return type.isAssignableFrom(RuntimeException.class);
    }
  }

  private final List<Entry> specific;
  private final List<Entry> general;

  Rescues(List<Entry> nearestFirst) {
    List<Entry> sorted =
        nearestFirst.stream()
            .sorted(Comparator.comparingInt(entry -> -entry.specificity()))
            .toList();
    specific = sorted.stream().filter(entry -> !entry.catchesAll()).toList();
    general = sorted.stream().filter(Entry::catchesAll).toList();
  }

  void recover(ActiveExchange exchange, Throwable thrown) {
    List<Throwable> layers = Throwables.layers(thrown);
    try {
      if (layers.get(0) instanceof ReplyException carrier) {
        exchange.shortcut(carrier.reply(), "an exception", true);
        return;
      }
      if (rescued(specific, layers, exchange)
          || rescued(general, layers, exchange)
          || mapped(layers, exchange)) {
        return;
      }
    } catch (Throwable again) {
      if (!layers.contains(again)) {
        thrown.addSuppressed(again);
      }
    }
    fail(exchange, thrown);
  }

  /** Answers 500, with nothing but an id by which to find the exception in the log. */
  static void fail(ActiveExchange exchange, Throwable thrown) {
    String id = UUID.randomUUID().toString();
    Throwable logged = thrown;
    for (UnaryOperator<String> filter : exchange.progress().messageFilters) {
      logged = Redacted.of(logged, filter);
    }
    exchange.progress().failure = logged;
    Log.PRAXEE.log(Level.SEVERE, exchange.action() + " failed with the error id " + id, logged);
    exchange.shortcut(
        Reply.problem(
            Problem.of(
                    500,
                    "Something went wrong on the server. Its log has the details under the id.")
                .with("id", id)),
        "an exception",
        false);
  }

  private static boolean rescued(
      List<Entry> entries, List<Throwable> layers, ActiveExchange exchange) {
    Set<Hook> tried = new HashSet<>();
    for (Throwable layer : layers) {
      for (Entry entry : entries) {
        if (entry.type().isInstance(layer)
            && tried.add(entry.hook())
            && entry.hook().shortcuts(exchange, layer)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mapped(List<Throwable> layers, ActiveExchange exchange) {
    for (Throwable layer : layers) {
      Reply<?> reply = exchange.server().map(layer);
      if (reply != null) {
        exchange.shortcut(reply, "an exception mapper", true);
        return true;
      }
    }
    return false;
  }
}
