package io.praxee;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The response so far. An action may fill it in and return nothing, or return the body alone.
 *
 * <pre>{@code
 * exchange.response().header("X-Total", "3").mediaType("text/csv");
 * return "a,b,c";
 * }</pre>
 */
public interface OutgoingResponse {
  /** Returns the status. */
  int status();

  /** Sets the status, from 200 to 599. */
  OutgoingResponse status(int status);

  /** Returns a header's values, joined with commas. */
  Optional<String> header(String name);

  /**
   * Sets a header in place of any earlier value. It outlasts a {@link Reply} that does not set it.
   * Characters that a header cannot hold are percent-encoded.
   */
  OutgoingResponse header(String name, String value);

  /** Adds a value to a header. */
  OutgoingResponse addHeader(String name, String value);

  /** Removes a header. */
  OutgoingResponse removeHeader(String name);

  /** Returns the body before it is encoded. That of an error may be a {@link Problem}. */
  Optional<Object> body();

  /** Sets the body: a representation, text, bytes, a {@link Body} or a {@link Problem}. */
  OutgoingResponse body(@Nullable Object body);

  /** Returns the media type, if one was set or the body has been encoded. */
  Optional<String> mediaType();

  /** Sets the media type, in place of the negotiated one. */
  OutgoingResponse mediaType(String mediaType);

  /** Takes a reply's status, headers and body, without a shortcut. */
  OutgoingResponse set(Reply<?> reply);
}
