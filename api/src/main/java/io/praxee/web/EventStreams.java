package io.praxee.web;

import io.praxee.ReplyException;

/**
 * Opens event streams, and sends to groups of them on this node.
 *
 * <pre>{@code
 * public EventStream watch() { return streams.open("articles"); }
 *
 * void created(Article article) { streams.publish("articles", ServerEvent.of(article)); }
 * }</pre>
 */
public interface EventStreams {
  /**
   * Opens a stream for the current request to return.
   *
   * @param topics those whose events it gets
   * @throws ReplyException with 503, if too many are open
   */
  EventStream open(String... topics);

  /** Sends an event to the streams of a topic, from any thread and without waiting for them. */
  void publish(String topic, ServerEvent event);
}
