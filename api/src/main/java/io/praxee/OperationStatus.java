package io.praxee;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far an {@link Operation} is.
 *
 * @param id its id, which cannot be guessed
 * @param status its state
 * @param percent how much of the work is done
 * @param message what the work last reported
 * @param estimatedEnd when the work expects to end
 * @param problem why it failed
 * @param links {@code self}, and {@code cancel} for as long as that is possible
 */
@Doc("How far a long operation is.")
public record OperationStatus(
    String id,
    State status,
    @Min(0) @Max(100) int percent,
    @Doc("What it is doing, for people.") @Nullable String message,
    @Doc("When it will probably end.") @Nullable Instant estimatedEnd,
    @Doc("Why it failed.") @Nullable Failure problem,
    List<Link> links) {

  /** The states. The last three are final. */
  public enum State {
    /** It waits for a thread. */
    @JsonbProperty("queued")
    QUEUED,
    /** It is at work. */
    @JsonbProperty("running")
    RUNNING,
    /** It has been asked to stop, and may yet succeed. */
    @JsonbProperty("cancelling")
    CANCELLING,
    /** It stopped when asked to. */
    @JsonbProperty("cancelled")
    CANCELLED,
    /** It is done. */
    @JsonbProperty("succeeded")
    SUCCEEDED,
    /** It threw an exception, or its server stopped. */
    @JsonbProperty("failed")
    FAILED
  }

  /**
   * The members of a {@link Problem}.
   *
   * @param type the kind of problem
   * @param title the phrase of the status
   * @param status the status that a request would have got
   * @param detail the cause
   */
  @Doc("An RFC 9457 problem.")
  public record Failure(URI type, String title, int status, String detail) {}
}
