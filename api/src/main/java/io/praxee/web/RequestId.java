package io.praxee.web;

/** The id of the current request, as the log and the {@code X-Request-Id} header give it. */
public interface RequestId {
  /** Returns the id. */
  String value();
}
