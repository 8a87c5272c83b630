package io.praxee;

import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the client sent. Addresses are those that the client used: behind a trusted proxy they
 * follow its forwarding headers.
 */
public interface IncomingRequest {
  /** Returns the verb, such as {@code GET}. */
  String method();

  /** Returns the whole URL, with its query. */
  URI url();

  /** Returns the URL below which the application's routes are served, with no final slash. */
  URI baseUrl();

  /** Returns {@code http} or {@code https}. */
  String protocol();

  /** Returns the host's name, without the port. */
  String host();

  /** Returns the last two labels of the host's name, or the whole of an IP address. */
  String domain();

  /** Returns the port, also where it is the protocol's default. */
  int port();

  /** Returns the client's IP address. */
  String clientAddress();

  /** Returns the API version that serves the request, if its endpoint has versions. */
  Optional<String> version();

  /**
   * Returns the name of the format to answer in, such as {@code json}, by suffix or {@code Accept}.
   */
  String format();

  /** Returns a header as it was sent, declared or not. Several lines are joined with commas. */
  Optional<String> header(String name);

  /** Returns every header's lines, under names that ignore case. */
  Map<String, List<String>> headers();

  /** Returns the route's captures and fixed values, decoded but not converted. */
  Map<String, String> pathValues();

  /** Returns the query's values, nested but not converted. */
  Input queryValues();

  /** Returns the body's values, nested but not converted. The body is read if it has not been. */
  Input bodyValues();

  /**
   * Returns the validated value of a declared parameter or header, by its name on the wire.
   *
   * @throws IllegalStateException before the {@code headers_and_params} stage has succeeded
   */
  <T> Optional<T> param(String name, Class<T> type);

  /**
   * Returns a validated record of parameters that {@link Params}, {@link Api} or a plugin declared.
   *
   * @throws IllegalStateException before the {@code headers_and_params} stage has succeeded
   */
  <T extends Record> T params(Class<T> type);

  /**
   * Returns the validated payload, unless the action has none.
   *
   * @throws IllegalStateException before the {@code payload} stage has succeeded
   */
  <T> Optional<T> payload(Class<T> type);

  /**
   * Tells an absent payload attribute from one that was sent, even as null.
   *
   * @param pointer a JSON Pointer in wire names, such as {@code /author/email}
   */
  boolean supplied(String pointer);

  /** Returns the caller whom the container, or a filter, authenticated. */
  Optional<Principal> principal();

  /** Tells whether that caller has the role. */
  boolean hasRole(String role);
}
