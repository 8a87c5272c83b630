package io.praxee.core.internal.operations;

import io.praxee.Hrefs;
import io.praxee.Operation;
import io.praxee.OperationStatus;
import io.praxee.Problem;
import io.praxee.ReplyException;
import io.praxee.core.internal.lifecycle.Server;
import io.praxee.core.internal.store.Heartbeat;
import io.praxee.core.internal.support.Log;
import io.praxee.core.internal.support.Throwables;
import io.praxee.internal.StatusPhrases;
import io.praxee.plugin.Store;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** One operation on the node that runs it. A final state in the store is never changed. */
final class Run implements Heartbeat.Holder {
  private static final long BETWEEN_REPORTS = Duration.ofMillis(250).toNanos();
  private static final int LONGEST_MESSAGE = 1000;

  private final String id;
  private final Store store;
  private final Heartbeat heartbeat;
  private final Runnable whenOver;
  private final Object interruption = new Object();
  private volatile Snapshot local;
  private volatile boolean stopping;
  private volatile boolean discarded;
  private volatile long written = System.nanoTime() - BETWEEN_REPORTS;
  private @Nullable Thread worker;

  /** {@code whenOver} runs when it is cancelled or lost, to give up a place in the queue. */
  Run(String id, Snapshot queued, Store store, Heartbeat heartbeat, Runnable whenOver) {
    this.id = id;
    this.local = queued;
    this.store = store;
    this.heartbeat = heartbeat;
    this.whenOver = whenOver;
  }

  String id() {
    return id;
  }

  Snapshot snapshot() {
    return local;
  }

  /** Ends an operation whose work will never start. */
  void abandon(Problem cause) {
    local = local.failed(cause);
    heartbeat.beat(this);
  }

  /** Ends an operation that the action did not start after all, and that no client has heard of. */
  void discard() {
    discarded = true;
    heartbeat.beat(this);
  }

  /** Does the work on the calling thread. The caller then has the outcome written. */
  void perform(Operation work, Hrefs hrefs, Server server, String action) {
    local = local.in(OperationStatus.State.RUNNING);
    heartbeat.beat(this);
    synchronized (interruption) {
      worker = Thread.currentThread();
    }
    Snapshot end;
    try {
      URI result = server.inRequestScope(() -> run(work, hrefs)).orElse(null);
      end = local.succeeded(result);
    } catch (Throwable thrown) {
      end =
          stopping
              ? local.in(OperationStatus.State.CANCELLED)
              : local.failed(problemOf(thrown, action));
    }
    synchronized (interruption) {
      worker = null;
      // The thread goes back to its pool, and must not take the cancellation along.
      Thread.interrupted();
    }
    local = end;
  }

  private Optional<URI> run(Operation work, Hrefs hrefs) {
    try {
      stopIfAsked();
      return Optional.ofNullable(work.run(new Reporter(hrefs)));
    } catch (Exception e) {
      throw Throwables.<RuntimeException>rethrow(e);
    }
  }

  private static Problem problemOf(Throwable thrown, String action) {
    if (Throwables.layers(thrown).get(0) instanceof ReplyException carrier
        && carrier.reply().status() >= 400) {
      int status = carrier.reply().status();
      return carrier.reply().body().orElse(null) instanceof Problem problem
          ? problem
          : Problem.of(status, StatusPhrases.of(status) + ".");
    }
    String errorId = UUID.randomUUID().toString();
    Log.PRAXEE.log(
        Level.SEVERE, "An operation of " + action + " failed with the error id " + errorId, thrown);
    return Problem.of(
        500,
        "Something went wrong on the server. Its log has the details under the id "
            + errorId
            + ".");
  }

  @Override
  public synchronized boolean beat() {
    written = System.nanoTime();
    while (true) {
      Snapshot own = local;
      Store.Entry entry = store.get(Snapshot.SPACE, id).orElse(null);
      Snapshot stored = entry == null ? null : Snapshot.read(entry.value());
      if (entry == null || stored == null || stored.isFinal()) {
        stop();
        return false;
      }
      boolean cancelling = stored.state() == OperationStatus.State.CANCELLING;
      if (cancelling) {
        stop();
      }
      Snapshot next = cancelling && !own.isFinal() ? own.in(OperationStatus.State.CANCELLING) : own;
      if (discarded
          ? store.replace(Snapshot.SPACE, id, entry.value(), "", Duration.ZERO)
          : next.replaces(entry, id, store)) {
        return !discarded && !own.isFinal();
      }
    }
  }

  /** Records that the node is going down, and interrupts the work. */
  void shutDown() {
    if (!local.isFinal()) {
      abandon(Snapshot.SERVER_STOPPED);
    }
    stop();
  }

  private void stop() {
    synchronized (interruption) {
      if (stopping) {
        return;
      }
      stopping = true;
      if (worker != null && !worker.equals(Thread.currentThread())) {
        worker.interrupt();
      }
    }
    whenOver.run();
  }

  private void stopIfAsked() {
    if (stopping) {
      throw new CancellationException("The operation has been cancelled.");
    }
  }

  private final class Reporter implements Operation.Progress {
    private final Hrefs hrefs;

    Reporter(Hrefs hrefs) {
      this.hrefs = hrefs;
    }

    @Override
    public void report(int percent, String message) {
      if (percent < 0 || percent > 100) {
        throw new IllegalArgumentException("Progress is 0 to 100 percent, not " + percent + ".");
      }
      boolean first =
          local.percent() == 0 && local.message().isEmpty() && (percent > 0 || !message.isEmpty());
      local =
          local.at(
              percent,
              message.codePointCount(0, message.length()) <= LONGEST_MESSAGE
                  ? message
                  : message.substring(0, message.offsetByCodePoints(0, LONGEST_MESSAGE)));
      if (first || System.nanoTime() - written >= BETWEEN_REPORTS) {
        heartbeat.beat(Run.this);
      }
      stopIfAsked();
    }

    @Override
    public void expectEnd(Instant time) {
      local = local.expecting(time);
    }

    @Override
    public Hrefs hrefs() {
      return hrefs;
    }
  }
}
