package io.praxee.core.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request as a server hands it over. */
public interface ServerRequest {
  String method();

  /** Returns the path below the application's root, not decoded. */
  String path();

  /** Returns the query as sent, or empty text. */
  String rawQuery();

  /** Returns the lines of a header, whose name may be in any case. */
  List<String> headerLines(String name);

  Map<String, List<String>> headers();

  InputStream body() throws IOException;

  /** Returns the application's root as the server sees it, whatever a proxy says. */
  URI baseUri();

  String remoteAddress();

  Optional<Principal> principal();

  boolean hasRole(String role);

  /** Returns a header's lines joined with commas, or empty text. */
  default String header(String name) {
    List<String> lines = headerLines(name);
    return lines.isEmpty() ? "" : lines.size() == 1 ? lines.get(0) : String.join(", ", lines);
  }
}
