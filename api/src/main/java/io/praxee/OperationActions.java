package io.praxee;

import java.util.function.Supplier;

/**
 * The status resource of {@link Operation}s. An endpoint extends it, and its controller has nothing
 * to add. The two actions then have that endpoint's prefix, versions, roles and callbacks.
 *
 * <p>An operation is served by the endpoint that started it or, if that does not extend this
 * interface, by the first of the same API and version that does.
 *
 * <pre>{@code
 * @Endpoint
 * public interface Exports extends OperationActions {
 *   @Route("POST /") Operation create();
 * }
 * }</pre>
 */
public interface OperationActions {
  /** Answers with the status, or redirects to the result. Praxee supplies {@code answer}. */
  @Route("GET /operations/{operationId}")
  @Doc("Shows how far an operation is. Only the caller who started it can see it.")
  @Status(200)
  @Responds(value = 303, doc = "It has succeeded, and this is its result.", headers = "Location")
  @Responds(value = 404, doc = "The caller has no such operation, or it has expired.")
  default Reply<OperationStatus> showOperation(
      String operationId, Supplier<Reply<OperationStatus>> answer) {
    return answer.get();
  }

  /** Asks an operation to stop, and answers with its status. Praxee supplies {@code answer}. */
  @Route("DELETE /operations/{operationId}")
  @Doc("Cancels an operation. Its status tells when it has stopped.")
  @Status(202)
  @Responds(value = 404, doc = "The caller has no such operation, or it has expired.")
  @Responds(value = 409, doc = "It has already succeeded or failed.")
  default Reply<OperationStatus> cancelOperation(
      String operationId, Supplier<Reply<OperationStatus>> answer) {
    return answer.get();
  }
}
