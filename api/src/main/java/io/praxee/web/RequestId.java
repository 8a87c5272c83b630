package io.praxee.web;

/**
 * The id of the current request, as the log and the {@code X-Request-Id} header give it.
 *
 * <pre>{@code
 * @Inject RequestId requestId;
 *
 * jobs.enqueue(job, requestId.value());
 * }</pre>
 */
public interface RequestId {
  /** Returns the id. */
  String value();
}
