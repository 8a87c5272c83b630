package io.praxee.plugin;

import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.Key;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A request as a {@link Gate} sees it. Addresses are those of {@link IncomingRequest}. */
public interface Visit {
  /** Returns the verb, as {@link #routeAs} has left it. */
  String method();

  /** Returns the whole URL, with its query. */
  URI url();

  /** Returns the URL below which the application's routes are served, with no final slash. */
  URI baseUrl();

  /** Returns the client's IP address. */
  String clientAddress();

  /** Returns a header's lines. */
  List<String> headerLines(String name);

  /** Returns a header's lines joined with commas, or empty text. */
  default String header(String name) {
    return String.join(", ", headerLines(name));
  }

  /** Returns the verbs of the routes that match the path, among which {@code ANY} is every verb. */
  Set<String> routedVerbs();

  /**
   * Returns the decoded captures of the most specific route that matches the path, whatever its
   * verb.
   */
  Map<String, String> captures();

  /** Returns the body's first bytes, and leaves them to be read again. Call it before routing. */
  byte[] peek(int length) throws IOException;

  /** Replaces the verb, for the router and all that follows. Call it before routing. */
  void routeAs(String verb);

  /** Returns the value that {@link #put} stored. */
  <T> Optional<T> get(Key<T> key);

  /**
   * Stores a value until the request ends. The exchange starts with those stored before routing.
   */
  <T> void put(Key<T> key, T value);

  /**
   * Passes the messages of an exception that fails the action through a filter, before they are
   * logged.
   */
  void redactWith(UnaryOperator<String> filter);

  /** Returns the exchange, once the request has reached an action. */
  Optional<Exchange> exchange();

  /**
   * Returns one of the server's objects for the calling thread, such as the {@code
   * HttpServletRequest}.
   */
  <T> Optional<T> serverObject(Class<T> type);
}
