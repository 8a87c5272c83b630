package io.praxee.web.internal.events;

import io.praxee.web.EventStream;
import io.praxee.web.ServerEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * An event stream whose senders only fill a queue. A writer is borrowed while the queue holds
 * something.
 */
final class QueuedStream implements EventStream {
  private final Function<ServerEvent, byte[]> encoder;
  private final Executor writers;
  private final int backlog;
  private final List<byte[]> queue = new ArrayList<>(List.of(EventText.comment()));
  private final List<Runnable> listeners = new ArrayList<>();
  private long queued;
  private @Nullable Sink sink;
  private boolean scheduled;
  private boolean closing;
  private boolean ended;
  private @Nullable Thread writer;

  /** When the write in progress began, or else when the last one did. */
  private long wroteAt = System.nanoTime();

  QueuedStream(Function<ServerEvent, byte[]> encoder, Executor writers, int backlog) {
    this.encoder = encoder;
    this.writers = writers;
    this.backlog = backlog;
  }

  @Override
  public boolean send(ServerEvent event) {
    return offer(encoder.apply(event));
  }

  synchronized boolean offer(byte[] bytes) {
    // No event may be skipped, so the first that does not fit ends the stream.
    closing |= queued > 0 && queued + bytes.length > backlog;
    if (!closing) {
      queue.add(bytes);
      queued += bytes.length;
    }
    schedule();
    return !closing;
  }

  @Override
  public synchronized void start(Sink opened) {
    sink = opened;
    schedule();
  }

  @Override
  public synchronized void close() {
    closing = true;
    schedule();
  }

  @Override
  public void onClose(Runnable task) {
    synchronized (this) {
      if (!ended) {
        listeners.add(task);
        return;
      }
    }
    task.run();
  }

  /**
   * Sends a heartbeat or cuts a stuck write off, as the times demand. Tells whether a writer is
   * waiting for the client.
   */
  synchronized boolean tend(long now, Duration heartbeat, Duration stall, Duration timeout) {
    Duration since = Duration.ofNanos(now - wroteAt);
    if (writer == null) {
      if (sink != null && !scheduled && since.compareTo(heartbeat) >= 0) {
        offer(EventText.comment());
      }
      return false;
    }
    if (since.compareTo(timeout) >= 0) {
      closing = true;
      queue.clear();
      writer.interrupt();
    }
    return since.compareTo(stall) >= 0;
  }

  private void schedule() {
    if (sink != null && !scheduled) {
      scheduled = true;
      writers.execute(this::drain);
    }
  }

  /** Writes one batch, and then queues behind the other streams. */
  private void drain() {
    Sink target;
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    synchronized (this) {
      target = Objects.requireNonNull(sink);
      queue.forEach(batch::writeBytes);
      queue.clear();
      queued = 0;
      writer = Thread.currentThread();
      wroteAt = System.nanoTime();
    }
    boolean written = write(target, batch.toByteArray());
    synchronized (this) {
      writer = null;
      if (written && !(closing && queue.isEmpty())) {
        scheduled = false;
        if (!queue.isEmpty()) {
          schedule();
        }
        return;
      }
    }
    // An interrupt was meant for the write alone.
    Thread.interrupted();
    try {
      end();
    } finally {
      target.close();
    }
  }

  private static boolean write(Sink target, byte[] bytes) {
    try {
      if (bytes.length > 0) {
        target.write(bytes);
      }
      return true;
    } catch (IOException | RuntimeException clientLeft) {
      return false;
    }
  }

  /** Drops what is queued and tells the listeners. A second call does nothing. */
  void end() {
    List<Runnable> tasks;
    synchronized (this) {
      closing = true;
      ended = true;
      queue.clear();
      tasks = List.copyOf(listeners);
      listeners.clear();
    }
    for (Runnable task : tasks) {
      try {
        task.run();
      } catch (RuntimeException e) {
        Logger.getLogger("io.praxee.web")
            .log(Level.WARNING, "A task at the end of an event stream failed.", e);
      }
    }
  }
}
