package io.praxee.web;

import io.praxee.LiveBody;
import io.praxee.Representation;

/**
 * Server-sent events to one client. An action gets it from {@link EventStreams} and returns it. It
 * is thread-safe, and holds no thread while it is idle.
 */
@Representation("text/event-stream")
public interface EventStream extends LiveBody {
  /**
   * Sends an event, without waiting for the client. A client that is too far behind is dropped.
   *
   * @return false if the stream is closed
   */
  boolean send(ServerEvent event);

  /** Runs a task once the stream has ended, for whatever reason; at once if it has already. */
  void onClose(Runnable task);

  /** Ends the stream, after the events that were sent so far. */
  void close();
}
