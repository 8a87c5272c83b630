package io.praxee.client;

import io.praxee.Operation;
import io.praxee.OperationStatus;
import io.praxee.Problem;
import io.praxee.client.internal.Deadline;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * An operation that a client started, and that the server answered with 202. It is thread-safe.
 *
 * <pre>{@code
 * Export export = ClientOperation.of(exports.start()).await(Duration.ofMinutes(5), Export.class);
 * }</pre>
 */
public final class ClientOperation implements Operation {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(1);

  private final Navigator navigator;
  private final URI href;
  private final String id;

  ClientOperation(Navigator navigator, Response accepted) {
    this.navigator = navigator;
    this.href = accepted.location();
    this.id = accepted.read(OperationStatus.class, navigator.contracts()).id();
  }

  /**
   * Returns the result of a client's action as what it is.
   *
   * @throws IllegalArgumentException if it came from anywhere else
   */
  public static ClientOperation of(Operation operation) {
    return ServerSide.narrowed(operation, ClientOperation.class);
  }

  /** Returns the address of its status. */
  public URI href() {
    return href;
  }

  /** Asks how far it is. */
  public OperationStatus status() {
    return statusIn(poll());
  }

  /**
   * Asks it to stop, and returns its status.
   *
   * @throws ProblemException.Conflict if it has already succeeded or failed
   */
  public OperationStatus cancel() {
    return statusIn(navigator.send("DELETE", href, status -> false));
  }

  /**
   * Polls until it has ended. The pauses double from 50 ms up to the server's {@code Retry-After}.
   *
   * @return the address of the result, if there is one
   * @throws ProblemException with the operation's problem, if it failed
   * @throws ClientException.Timeout if it has not ended in that time; it goes on running
   * @throws java.util.concurrent.CancellationException if it was cancelled
   */
  public Optional<URI> await(Duration patience) {
    Deadline deadline = Deadline.after(patience);
    for (Duration pause = FIRST_PAUSE; ; ) {
      Response response = poll();
      OperationStatus status = statusIn(response);
      switch (status.status()) {
        case SUCCEEDED -> {
          return response.status() == 303
              ? Optional.of(response.request().uri().resolve(response.location()))
              : Optional.empty();
        }
        case FAILED ->
            throw ProblemException.of(response, problemOf(status), navigator.contracts());
        case CANCELLED ->
            throw new java.util.concurrent.CancellationException(
                "The operation " + id + " was cancelled.");
        default -> sleep(pause, deadline, response);
      }
      Duration longest = response.retryAfter().filter(asked -> !asked.isZero()).orElse(USUAL_PAUSE);
      pause = Collections.min(List.of(pause.multipliedBy(2), longest));
    }
  }

  /**
   * Polls as {@link #await(Duration)} does, then reads the result as {@link Client#get} does.
   *
   * @throws ClientException if it succeeded with no result
   */
  public <T> T await(Duration patience, Class<T> result) {
    return navigator.get(
        await(patience)
            .orElseThrow(
                () ->
                    new ClientException(
                        "The operation " + id + " succeeded, but has no result to read.", null)),
        result);
  }

  /** Throws, as the server runs an operation. */
  @Override
  public URI run(Progress progress) {
    throw ServerSide.only("run an operation");
  }

  private Response poll() {
    return navigator.send("GET", href, status -> status == 303);
  }

  private OperationStatus statusIn(Response response) {
    return response.status() == 303
        ? new OperationStatus(id, OperationStatus.State.SUCCEEDED, 100, null, null, null, List.of())
        : response
            .requireSuccess(navigator.contracts())
            .read(OperationStatus.class, navigator.contracts());
  }

  private static Problem problemOf(OperationStatus status) {
    OperationStatus.Failure failure = status.problem();
    return failure == null
        ? Problem.of(500, "The operation failed.")
        : Problem.of(failure.status(), failure.detail()).type(failure.type());
  }

  private void sleep(Duration pause, Deadline deadline, Response latest) {
    if (!deadline.leavesRoomFor(Duration.ofMillis(1))) {
      throw new ClientException.Timeout(
          "The operation "
              + id
              + " has not ended within "
              + deadline.allowed()
              + ". It goes on running.",
          null);
    }
    try {
      Thread.sleep(Math.min(pause.toMillis(), deadline.left().toMillis()));
    } catch (InterruptedException e) {
      throw ClientException.interrupted(latest.request(), e);
    }
  }
}
