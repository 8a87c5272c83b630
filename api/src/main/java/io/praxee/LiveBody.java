package io.praxee;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

/**
 * A body that is written over time, from any thread, and that holds no thread in between. Each
 * write goes to the client at once.
 */
public interface LiveBody extends Body {
  /**
   * Takes the open response, and returns without waiting. It is called once at most: not for a
   * {@code HEAD} request, nor if an error replaces the body. {@link Exchange#onClose} hears of
   * every outcome.
   */
  void start(Sink sink);

  /** Writes the body for a caller that needs all of it, and waits until it ends. */
  @Override
  default void writeTo(OutputStream out) throws IOException {
    CountDownLatch ended = new CountDownLatch(1);
    start(
        new Sink() {
          @Override
          public void write(byte[] bytes) throws IOException {
            out.write(bytes);
            out.flush();
          }

          @Override
          public void close() {
            ended.countDown();
          }
        });
    try {
      ended.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The body was cut off.");
    }
  }

  /** An open response. Use it from one thread at a time, and close it whatever happens. */
  interface Sink {
    /**
     * Sends bytes, and waits while the client is behind.
     *
     * @throws IOException if the client has left
     */
    void write(byte[] bytes) throws IOException;

    /** Ends the response. */
    void close();
  }
}
