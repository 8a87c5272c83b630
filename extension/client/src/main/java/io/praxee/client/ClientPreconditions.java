package io.praxee.client;

import io.praxee.Preconditions;
import io.praxee.Revision;
import java.util.Map;

/**
 * What to pass for an action's {@link Preconditions}. Their own methods are for the server, and
 * throw here.
 *
 * <pre>{@code
 * posts.replace(7, changed, ClientPreconditions.ifMatch(etag));
 * }</pre>
 */
public final class ClientPreconditions implements Preconditions {
  private final Map<String, String> headers;

  private ClientPreconditions(Map<String, String> headers) {
    this.headers = headers;
  }

  /** Makes the request unconditional. */
  public static ClientPreconditions none() {
    return new ClientPreconditions(Map.of());
  }

  /** Allows a change only to the state with that {@code ETag}, written as it was received. */
  public static ClientPreconditions ifMatch(String etag) {
    return new ClientPreconditions(Map.of("If-Match", etag));
  }

  /** Asks for 304 if that {@code ETag} is current. With {@code "*"} a change may only create. */
  public static ClientPreconditions ifNoneMatch(String etag) {
    return new ClientPreconditions(Map.of("If-None-Match", etag));
  }

  Map<String, String> headers() {
    return headers;
  }

  @Override
  public void check(Revision current) {
    throw ServerSide.only("check preconditions");
  }

  @Override
  public void checkAbsent() {
    throw ServerSide.only("check preconditions");
  }

  @Override
  public void changedTo(Revision changed) {
    throw ServerSide.only("announce a revision");
  }
}
