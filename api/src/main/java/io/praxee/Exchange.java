package io.praxee;

import io.praxee.model.ActionModel;
import java.util.Optional;

/**
 * One request and its response. Inject it into a bean of any scope, where it stands for the request
 * of the calling thread, or take it as a parameter of a callback.
 */
public interface Exchange {
  /** Returns the request. */
  IncomingRequest request();

  /** Returns the response so far. It starts as an empty success. */
  OutgoingResponse response();

  /** Returns the action that the request was routed to. */
  ActionModel action();

  /** Returns the builder of addresses as this client must write them. */
  Hrefs hrefs();

  /** Returns the value that {@link #put} stored during this request. */
  <T> Optional<T> get(Key<T> key);

  /** Stores a value until the request ends. */
  <T> void put(Key<T> key, T value);

  /** Runs a task once the response is complete, whatever the outcome. The latest runs first. */
  void onClose(Runnable task);

  /**
   * Returns this request's exchange in a form that does not depend on the calling thread, for work
   * that completes an action's {@code CompletionStage}. Use it from one thread at a time.
   */
  Exchange detach();
}
