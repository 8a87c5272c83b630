package io.praxee.plugin;

import io.praxee.Problem;
import io.praxee.Reply;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sees every request to the REST application: those for actions, for plain resources, and for
 * nothing. Requests enter the gates in the order in which these were added, and leave all of them
 * in reverse.
 *
 * <pre>{@code
 * setup.addGate(new Gate() {
 *   public Reply<?> enter(Visit visit) {
 *     return blocked.contains(visit.clientAddress()) ? Reply.forbidden() : null;
 *   }
 * });
 * }</pre>
 */
public interface Gate {
  /** Runs before routing. Returns null to go on, or an error or an empty reply to answer with. */
  default @Nullable Reply<?> enter(Visit visit) throws IOException {
    return null;
  }

  /**
   * Runs when the response is ready, whoever made it, and before the application's response
   * filters. It also runs if an earlier gate has answered.
   *
   * @return null, or a reply with text, bytes or a problem. It replaces the status, the body and
   *     the headers about the body.
   */
  default @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    return null;
  }

  /** A response that is about to be sent. */
  interface Outcome {
    /** Returns the status. */
    int status();

    /** Returns a header's values, joined with commas. */
    Optional<String> header(String name);

    /** Adds a value to a header. */
    void addHeader(String name, String value);

    /** Returns the problem that the body states; empty if the application made the body itself. */
    Optional<Problem> problem();

    /** Returns the exception that made it a 500, as the log has it. */
    Optional<Throwable> failure();
  }
}
