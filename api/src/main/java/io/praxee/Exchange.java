package io.praxee;

import io.praxee.model.ActionModel;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;

/**
 * One request and its response. Inject it into a bean of any scope, where it stands for the request
 * of the calling thread, or take it as a parameter of a callback.
 *
 * <pre>{@code
 * @Inject Exchange exchange;
 *
 * Optional<String> agent = exchange.request().header("User-Agent");
 * exchange.response().header("X-Total", "3");
 * }</pre>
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

  /**
   * Makes a caller whom the application has authenticated the request's {@link
   * IncomingRequest#principal()}, in place of the container's. For {@code @RolesAllowed} to see it,
   * call this before the {@link Stage#REQUEST} stage.
   */
  void identify(Principal caller, Set<String> roles);

  /** Returns the value that {@link #put} stored during this request. */
  <T> Optional<T> get(Key<T> key);

  /** Stores a value until the request ends. */
  <T> void put(Key<T> key, T value);

  /** Runs a task once the response is complete, whatever the outcome. The latest runs first. */
  void onClose(Runnable task);

  /**
   * Sends a {@code GET} to another action, with this request's caller and headers, and returns its
   * answer. That action's role check, stages and callbacks run, and see the values of {@link #put}.
   * The server's filters and URL constraints do not run again, so never let a client choose the
   * path.
   *
   * @param path the encoded path below the application's root, and any query
   * @param accept the {@code Accept} header
   * @throws IllegalStateException if this request is itself included, or the answer is a stream
   */
  Reply<byte[]> include(String path, String accept);

  /**
   * Returns this request's exchange in a form that does not depend on the calling thread, for work
   * that completes an action's {@code CompletionStage}. Use it from one thread at a time.
   */
  Exchange detach();
}
