package io.praxee.embedded.internal;

import jakarta.ws.rs.core.MediaType;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.glassfish.grizzly.Connection;
import org.glassfish.grizzly.http.server.Request;
import org.glassfish.grizzly.http.server.Response;
import org.glassfish.grizzly.http.util.HttpStatus;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.spi.ContainerResponseWriter;
import org.jspecify.annotations.Nullable;

/** Writes Jersey's response to Grizzly's, at once or later from any thread. */
final class ResponseWriter implements ContainerResponseWriter {
  private final Request request;
  private final Response response;
  private final Connection<?> connection;
  private final Lease lease = new Lease();
  private final Executor workers;
  private final ScheduledExecutorService timer;

  private volatile boolean whole;
  private boolean suspended;
  private boolean complete;
  private @Nullable TimeoutHandler timeoutHandler;
  private @Nullable Future<?> timeout;
  private @Nullable Runnable afterCompletion;

  ResponseWriter(
      Request request, Response response, Executor workers, ScheduledExecutorService timer) {
    this.request = request;
    this.response = response;
    this.connection = request.getContext().getConnection();
    this.workers = workers;
    this.timer = timer;
  }

  Lease lease() {
    return lease;
  }

  /**
   * Called as the receiving thread leaves. If the response is not complete, runs {@code first},
   * keeps the connection open until it is, then runs {@code afterwards}.
   */
  synchronized boolean continuesElsewhere(Runnable first, Runnable afterwards) {
    if (!complete) {
      first.run();
      afterCompletion = afterwards;
      response.suspend();
    }
    return !complete;
  }

  @Override
  public synchronized OutputStream writeResponseStatusAndHeaders(
      long contentLength, ContainerResponse head) {
    if (complete) {
      return OutputStream.nullOutputStream();
    }
    response.setStatus(head.getStatus());
    if (HttpStatus.getHttpStatus(head.getStatus()).getReasonPhrase().equals("CUSTOM")) {
      response.setStatus(HttpStatus.newHttpStatus(head.getStatus(), ""));
    }
    head.getStringHeaders()
        .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    // The answer to HEAD may state the length of a body that it does not have.
    if (contentLength >= 0 && !head.getHeaders().containsKey("Content-Length")) {
      response.setContentLengthLong(contentLength);
    }
    if (request.getContentLengthLong() > HttpListener.MAX_SKIPPED_BYTES
        && request.getRequest().isExpectContent()) {
      response.setHeader("Connection", "close");
    }
    return lease.lend(response.getOutputStream());
  }

  @Override
  public synchronized boolean suspend(long time, TimeUnit unit, @Nullable TimeoutHandler handler) {
    if (suspended) {
      return false;
    }
    suspended = true;
    timeoutHandler = handler;
    setSuspendTimeout(time, unit);
    return true;
  }

  @Override
  public synchronized void setSuspendTimeout(long time, TimeUnit unit) {
    if (!suspended) {
      throw new IllegalStateException("The response is not suspended.");
    }
    cancelTimeout();
    TimeoutHandler handler = timeoutHandler;
    if (time > 0 && handler != null && !complete) {
      timeout = timer.schedule(() -> workers.execute(() -> handler.onTimeout(this)), time, unit);
    }
  }

  @Override
  public synchronized void commit() {
    if (complete) {
      return;
    }
    complete = true;
    lease.end();
    cancelTimeout();
    if (afterCompletion != null) {
      try {
        response.resume();
      } catch (IllegalStateException disconnected) {
        // Grizzly cancelled the suspension when the client left.
      } finally {
        afterCompletion.run();
      }
    }
  }

  @Override
  public synchronized void failure(Throwable cause) {
    if (complete) {
      return;
    }
    try {
      if (response.isCommitted()) {
        cut();
      } else {
        System.getLogger("io.praxee.embedded").log(Level.ERROR, "A request failed.", cause);
        response.reset();
        response.setStatus(500);
      }
    } finally {
      commit();
    }
  }

  @Override
  public boolean enableResponseBuffering() {
    return !whole;
  }

  /** Takes note that the body comes in one piece, so that Jersey need not buffer it. */
  void expectWholeBody() {
    whole = true;
  }

  synchronized void cutIfEventStream() {
    String type = complete ? null : response.getContentType();
    if (type != null && type.startsWith(MediaType.SERVER_SENT_EVENTS)) {
      cut();
      commit();
    }
  }

  /** Gives the response up. A last chunk would pass half a body off as the whole. */
  void cut() {
    connection.closeSilently();
  }

  private void cancelTimeout() {
    if (timeout != null) {
      timeout.cancel(false);
    }
  }
}
