package io.praxee.core.internal.lifecycle;

import io.praxee.Next;
import io.praxee.core.internal.support.Throwables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one stage of one action with its callbacks. Each run tells whether the request goes on. */
final class StageRunner {
  /** What a stage does inside its callbacks. */
  @FunctionalInterface
  interface Work {
    boolean goesOn(ActiveExchange exchange);
  }

  private final String name;
  private final List<Hook> before;
  private final List<Hook> around;
  private final List<Hook> after;
  private final Work work;

  StageRunner(String name, List<Hook> before, List<Hook> around, List<Hook> after, Work work) {
    this.name = name;
    this.before = before;
    this.around = around;
    this.after = after;
    this.work = work;
  }

  static boolean runAll(List<StageRunner> stages, ActiveExchange exchange) {
    for (StageRunner stage : stages) {
      if (!stage.run(exchange)) {
        return false;
      }
    }
    return true;
  }

  String name() {
    return name;
  }

  boolean isWrapped() {
    return !around.isEmpty();
  }

  boolean run(ActiveExchange exchange) {
    exchange.stageStarts(name);
    try {
      return each(before, exchange) && inside(0, exchange) && each(after, exchange);
    } finally {
      exchange.stageEnds(name);
    }
  }

  /** Does the rest of a stage that was left to wait for an action's result. */
  boolean resume(ActiveExchange exchange, Work rest) {
    try {
      return rest.goesOn(exchange) && each(after, exchange);
    } finally {
      exchange.stageEnds(name);
    }
  }

  private static boolean each(List<Hook> hooks, ActiveExchange exchange) {
    for (Hook hook : hooks) {
      if (hook.shortcuts(exchange, null)) {
        return false;
      }
    }
    return true;
  }

  private boolean inside(int depth, ActiveExchange exchange) {
    if (depth == around.size()) {
      return work.goesOn(exchange);
    }
    Hook hook = around.get(depth);
    Rest rest = new Rest(depth + 1, exchange);
    try {
      if (hook.shortcuts(exchange, rest)) {
        return false;
      }
    } finally {
      rest.closed = true;
    }
    if (rest.undo == null) {
      throw new IllegalStateException(
          "The around callback "
              + hook.label()
              + " on the stage "
              + name
              + " neither ran its Next nor returned a Reply. Do one of the two.");
    }
    if (rest.failure != null) {
      throw Throwables.<RuntimeException>rethrow(rest.failure);
    }
    return rest.goesOn;
  }

  /** Keeps the outcome of what an around wraps, so that the callback cannot lose it. */
  private final class Rest implements Next {
    private final int depth;
    private final ActiveExchange exchange;
    private @Nullable Runnable undo;
    private @Nullable Throwable failure;
    private boolean goesOn;
    private boolean closed;

    Rest(int depth, ActiveExchange exchange) {
      this.depth = depth;
      this.exchange = exchange;
    }

    @Override
    public void run() {
      if (closed) {
        throw new IllegalStateException("A Next can run only while its around callback does.");
      }
      if (undo == null) {
        undo = exchange.checkpoint();
      } else {
        undo.run();
      }
      failure = null;
      goesOn = false;
      try {
        goesOn = inside(depth, exchange);
      } catch (Throwable thrown) {
        failure = thrown;
        throw thrown;
      }
    }
  }
}
