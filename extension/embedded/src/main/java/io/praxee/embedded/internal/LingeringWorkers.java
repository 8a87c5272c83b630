package io.praxee.embedded.internal;

import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.logging.Logger;
import org.glassfish.grizzly.Connection;
import org.glassfish.grizzly.Context;
import org.glassfish.grizzly.IOEvent;
import org.glassfish.grizzly.IOEventLifeCycleListener;
import org.glassfish.grizzly.Transport;
import org.glassfish.grizzly.http.server.Request;
import org.glassfish.grizzly.http.server.RequestExecutorProvider;
import org.glassfish.grizzly.nio.NIOConnection;
import org.glassfish.grizzly.nio.tmpselectors.TemporarySelectorPool;
import org.glassfish.grizzly.nio.transport.TCPNIOTransport;
import org.glassfish.grizzly.strategies.AbstractIOStrategy;
import org.glassfish.grizzly.strategies.SameThreadIOStrategy;
import org.glassfish.grizzly.threadpool.ThreadPoolConfig;
import org.jspecify.annotations.Nullable;

/**
 * Lets one worker read a request, answer it, and wait a moment for the connection's next one. To
 * pass each request from the selector to a worker and back costs more than a small action does.
 */
@SuppressWarnings("rawtypes") // Grizzly's own signatures are raw.
final class LingeringWorkers extends AbstractIOStrategy implements RequestExecutorProvider {
  private static final Logger LOG = Logger.getLogger("io.praxee.embedded");
  private static final long LINGER_MILLIS = 20;
  private static final ThreadLocal<@Nullable Connection> READING = new ThreadLocal<>();

  private final ThreadPoolExecutor workers;
  private final TemporarySelectorPool selectors;
  // Half of the workers never linger, so a new connection does not wait for an idle one.
  private final Semaphore lingering;

  LingeringWorkers(ThreadPoolExecutor workers, TCPNIOTransport transport) {
    int most = workers.getMaximumPoolSize() / 2;
    this.workers = workers;
    selectors = new TemporarySelectorPool(transport.getSelectorProvider(), most);
    lingering = new Semaphore(most);
  }

  @Override
  public boolean executeIoEvent(Connection connection, IOEvent event, boolean enabled)
      throws IOException {
    if (event != IOEvent.READ) {
      return SameThreadIOStrategy.getInstance().executeIoEvent(connection, event, enabled);
    }
    if (enabled) {
      connection.disableIOEvent(event);
    }
    try {
      workers.execute(() -> serve((NIOConnection) connection));
    } catch (RejectedExecutionException stopping) {
      connection.closeSilently();
    }
    return true;
  }

  private void serve(NIOConnection connection) {
    try {
      if (readOnce(connection) && linger(connection)) {
        connection.enableIOEvent(IOEvent.READ);
      }
    } catch (IOException | CancelledKeyException closed) {
      connection.closeSilently();
    }
  }

  /**
   * Returns false if a response goes on elsewhere, whose end then has the connection read again.
   */
  private static boolean readOnce(NIOConnection connection) {
    Turn turn = new Turn();
    READING.set(connection);
    fireIOEvent(connection, IOEvent.READ, turn, LOG);
    READING.set(null);
    turn.owner = null;
    return turn.endedHere;
  }

  /** Serves the connection for as long as it is busy. Returns what its last read did. */
  private boolean linger(NIOConnection connection) throws IOException {
    if (!mayStay(connection) || !lingering.tryAcquire()) {
      return true;
    }
    Selector selector = selectors.poll();
    try {
      return selector == null || serveWhileBusy(connection, selector);
    } finally {
      selectors.offer(selector);
      lingering.release();
    }
  }

  private boolean serveWhileBusy(NIOConnection connection, Selector selector) throws IOException {
    SelectionKey key = connection.getChannel().register(selector, SelectionKey.OP_READ);
    try {
      while (mayStay(connection) && selector.select(ready -> {}, LINGER_MILLIS) > 0) {
        if (!readOnce(connection)) {
          return false;
        }
      }
      return true;
    } finally {
      key.cancel();
    }
  }

  private boolean mayStay(NIOConnection connection) {
    return connection.isOpen()
        && !workers.isShutdown()
        && (workers.getQueue().isEmpty()
            || workers.getActiveCount() < workers.getMaximumPoolSize());
  }

  /** Whichever thread completes a late response also comes upon the requests sent behind it. */
  @Override
  public @Nullable Executor getExecutor(Request request) {
    return request.getContext().getConnection().equals(READING.get()) ? null : workers;
  }

  void close() {
    selectors.close();
  }

  @Override
  public @Nullable Executor getThreadPoolFor(Connection connection, IOEvent event) {
    return null;
  }

  @Override
  public @Nullable ThreadPoolConfig createDefaultWorkerPoolConfig(Transport transport) {
    return null;
  }

  /** One read, and all that follows from it. */
  private static final class Turn extends IOEventLifeCycleListener.Adapter {
    // Another thread may see a stale value, but never itself.
    private @Nullable Thread owner = Thread.currentThread();
    private boolean endedHere;

    @Override
    public void onReregister(Context context) throws IOException {
      context.getConnection().enableIOEvent(IOEvent.READ);
    }

    @Override
    public void onComplete(Context context, @Nullable Object data) throws IOException {
      if (Thread.currentThread().equals(owner)) {
        endedHere = true;
      } else {
        onReregister(context);
      }
    }
  }
}
