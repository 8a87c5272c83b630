package io.praxee.plugin;

import io.praxee.Exchange;

/** Encodes an action's result in a media type that a plugin offers. */
@FunctionalInterface
public interface Renderer {
  /** Returns the bytes for the exchange's response. It runs in the response stage. */
  byte[] render(Exchange exchange) throws Exception;
}
