package io.praxee;

import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Work that outlasts its request. An action that returns one answers 202 with the address of its
 * status, which an endpoint that extends {@link OperationActions} serves.
 *
 * <pre>{@code
 * public Operation export() {
 *   return progress -> {
 *     progress.report(10, "Reading the articles.");
 *     long id = exports.write();
 *     return progress.hrefs().canonical(Exports.class, id);
 *   };
 * }
 * }</pre>
 *
 * <p>It runs once the action and its transaction have ended, on a managed thread with a request
 * scope of its own and no {@link Exchange}. Cancelling interrupts that thread.
 */
@FunctionalInterface
public interface Operation {
  /**
   * Does the work. To fail with a problem for the client, throw a {@link ReplyException}.
   *
   * @return the address of the result, or null if there is none to see
   */
  @Nullable URI run(Progress progress) throws Exception;

  /** What running work can use. */
  interface Progress {
    /**
     * Tells the client how far the work is.
     *
     * @param percent from 0 to 100
     * @param message a sentence for people, or empty text
     * @throws java.util.concurrent.CancellationException if the operation has been cancelled
     */
    void report(int percent, String message);

    /** Tells the client when the work will probably end. It shows with the next report. */
    void expectEnd(Instant time);

    /** Returns the builder of addresses as the client that started the work must write them. */
    Hrefs hrefs();
  }
}
