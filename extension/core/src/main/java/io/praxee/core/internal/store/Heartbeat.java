package io.praxee.core.internal.store;

import io.praxee.ReplyException;
import io.praxee.core.internal.support.Log;
import io.praxee.plugin.Store;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/**
 * Writes again and again the entries that this node works on. An entry's age is its lifetime less
 * what remains of it, so other nodes can tell a dead one by the store's clock alone.
 */
public final class Heartbeat {
  /** How long a node goes on trying to write an outcome that only its memory holds. */
  public static final Duration LONGEST_DELAY = Duration.ofHours(1);

  private static final int BEATS_IN_A_LEASE = 5;

  /** Work on one entry. */
  public interface Holder {
    /** Brings the entry up to date, and tells whether that must be done again. */
    boolean beat();
  }

  private final Set<Holder> holders = ConcurrentHashMap.newKeySet();
  private final Duration lease;
  private @Nullable Thread thread;
  private volatile boolean stopped;

  public Heartbeat(Duration lease) {
    this.lease = lease;
  }

  /** Tells whether the node that wrote an entry with that lifetime has gone silent. */
  public boolean isLost(Store.Entry entry, Duration lifetime) {
    return lifetime.minus(entry.remaining()).compareTo(lease) > 0;
  }

  public void add(Holder holder) {
    holders.add(holder);
    start();
  }

  /** Beats at once. If the store is out of reach, later beats make up for it. */
  public void beat(Holder holder) {
    try {
      if (!holder.beat()) {
        holders.remove(holder);
      }
    } catch (RuntimeException failure) {
      Log.PRAXEE.log(
          failure instanceof ReplyException ? Level.FINE : Level.WARNING,
          "An entry of the store will be written later.",
          failure);
    }
  }

  public synchronized void stop() {
    stopped = true;
    if (thread != null) {
      LockSupport.unpark(thread);
    }
  }

  // Not a managed thread: operations may occupy all of those.
  private synchronized void start() {
    if (thread == null) {
      thread = new Thread(null, this::run, "praxee-heartbeat", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void run() {
    while (!stopped) {
      LockSupport.parkNanos(lease.toNanos() / BEATS_IN_A_LEASE);
      if (!stopped) {
        holders.forEach(this::beat);
      }
    }
  }
}
