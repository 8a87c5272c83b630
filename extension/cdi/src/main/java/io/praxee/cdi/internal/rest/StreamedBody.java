package io.praxee.cdi.internal.rest;

import io.praxee.Body;
import io.praxee.LiveBody;
import io.praxee.core.internal.support.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;

/** A {@link Body} as a server's entity. */
final class StreamedBody implements StreamingOutput {
  private static final int OVER_SERVER_BUFFER = 8192 + 1;

  private final Body body;
  private final Consumer<Runnable> inExchange;
  private final Function<Exception, Response> failed;
  private final Runnable cutConnection;
  private Flushable commit = () -> {};
  private boolean begun;
  private boolean clientLeft;

  StreamedBody(
      Body body,
      Consumer<Runnable> inExchange,
      Function<Exception, Response> failed,
      Runnable cutConnection) {
    this.cutConnection = cutConnection;
    this.failed = failed;
    this.body = body;
    this.inExchange = inExchange;
  }

  /**
   * Prepares the response, now that every filter has run.
   *
   * @param ended is run once a live body has closed
   * @return whether the body goes on after the server has written the response
   */
  boolean prepare(ContainerResponseContext response, RestRuntime runtime, Runnable ended)
      throws IOException {
    if (!(body instanceof LiveBody live)) {
      commit = runtime.committer(response);
      return false;
    }
    LiveBody.Sink opened = runtime.keepOpen(response);
    LiveBody.Sink sink =
        new LiveBody.Sink() {
          private final AtomicBoolean closed = new AtomicBoolean();

          @Override
          public void write(byte[] bytes) throws IOException {
            // The server may have given this response's objects to another request.
            if (closed.get()) {
              throw new IOException("The response has ended.");
            }
            opened.write(bytes);
          }

          @Override
          public void close() {
            if (closed.compareAndSet(false, true)) {
              ended.run();
              opened.close();
            }
          }
        };
    try {
      inExchange.accept(() -> live.start(sink));
    } catch (RuntimeException e) {
      Log.PRAXEE.log(Level.SEVERE, "A live body failed to start.", e);
      sink.close();
    }
    return true;
  }

  @Override
  public void write(OutputStream out) {
    inExchange.accept(
        () -> {
          try {
            Held held = new Held(new Watched(out));
            body.writeTo(held);
            held.handOver();
          } catch (IOException | RuntimeException e) {
            fail(e);
          }
        });
  }

  private void fail(Exception failure) {
    if (clientLeft) {
      Log.PRAXEE.log(Level.FINE, "The client left before the body was complete.", failure);
      return;
    }
    Response problem = failed.apply(failure);
    if (!begun) {
      throw new WebApplicationException(problem);
    }
    cutConnection.run();
  }

  /** Tells a client that has left from a body that fails. */
  private final class Watched extends FilterOutputStream {
    Watched(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int oneByte) throws IOException {
      watch(() -> out.write(oneByte));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      watch(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
      watch(out);
    }
  }

  private void watch(Flushable step) throws IOException {
    begun = true;
    try {
      step.flush();
    } catch (IOException e) {
      clientLeft = true;
      throw e;
    }
  }

  /** Keeps the server's buffer empty until a flush, since only an empty one can be given up. */
  private final class Held extends BufferedOutputStream {
    Held(OutputStream out) {
      super(out, OVER_SERVER_BUFFER);
    }

    @Override
    public synchronized void flush() throws IOException {
      watch(commit);
      super.flush();
    }

    /** Does not flush, so a short body still gets its {@code Content-Length}. */
    void handOver() throws IOException {
      if (count > 0) {
        out.write(buf, 0, count);
      }
    }

    /** The server closes its stream. */
    @Override
    public void close() {}
  }
}
