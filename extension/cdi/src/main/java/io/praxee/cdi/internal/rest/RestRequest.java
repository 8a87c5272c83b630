package io.praxee.cdi.internal.rest;

import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.http.ServerRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.SecurityContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.security.Principal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Jakarta REST request. Once it is settled, any thread may read it. */
final class RestRequest implements ServerRequest {
  // The embedded server has no servlet request, and says these things in properties.
  private static final String RAW_PATH = "io.praxee.rawPath";
  private static final String RAW_QUERY = "io.praxee.rawQuery";
  private static final String REMOTE_ADDRESS = "io.praxee.remoteAddress";
  private static final String CUT = "io.praxee.cutConnection";
  private static final String WHOLE_BODY = "io.praxee.expectWholeBody";
  private static final String ESCAPED_PERCENT = "%25";

  private final RestRuntime runtime;

  private final URI baseUri;
  private final String path;
  private final String query;
  private String method;
  private ContainerRequestContext context;
  private @Nullable SecurityContext security;
  private @Nullable String remoteAddress;
  private @Nullable String disguisedName;
  private List<String> disguisedLines = List.of();

  RestRequest(ContainerRequestContext context, RestRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
    method = context.getMethod();
    baseUri = context.getUriInfo().getBaseUri();
    URI uri = context.getUriInfo().getRequestUri();
    path =
        belowRoot(
            asSent(uri.getRawPath(), () -> (String) context.getProperty(RAW_PATH)),
            baseUri.getRawPath());
    query =
        asSent(
            Objects.requireNonNullElse(uri.getRawQuery(), ""),
            () ->
                isEmbedded(context)
                    ? (String) context.getProperty(RAW_QUERY)
                    : ServletRequests.query(runtime));
  }

  /**
   * A server escapes a lone percent sign to get a URI, which would make a broken escape pass for
   * text.
   */
  private static String asSent(String escaped, Supplier<@Nullable String> raw) {
    String sent = escaped.contains(ESCAPED_PERCENT) ? raw.get() : null;
    return sent != null && PercentCoding.decode(sent) == null ? sent : escaped;
  }

  private static String belowRoot(String path, String root) {
    int length = root.endsWith("/") ? root.length() - 1 : root.length();
    if (path.regionMatches(0, root, 0, length)
        && (path.length() == length || path.charAt(length) == '/')) {
      return path.substring(length);
    }
    // The client has spelt the root in another way.
    int at = 0;
    for (long left = root.substring(0, length).chars().filter(c -> c == '/').count();
        left > 0 && at >= 0;
        left--) {
      at = path.indexOf('/', at + 1);
    }
    return at < 0 ? "" : path.substring(at);
  }

  static boolean isEmbedded(ContainerRequestContext context) {
    return context.getProperty(REMOTE_ADDRESS) != null;
  }

  /** Takes what only the request's own thread can ask for, now that every filter has run. */
  void settle(ContainerRequestContext matched) {
    context = matched;
    security = matched.getSecurityContext();
    remoteAddress = remoteAddress();
    if (runtime.appliesPatches() && method.equals("PATCH")) {
      disguise("Content-Type", List.of());
    }
  }

  /** Tells a server that cares that the response's body needs no buffer. */
  void expectWholeBody() {
    if (context.getProperty(WHOLE_BODY) instanceof Runnable note) {
      note.run();
    }
  }

  void cutConnection() {
    if (context.getProperty(CUT) instanceof Runnable cut) {
      cut.run();
    } else {
      runtime.cutConnection();
    }
  }

  void replaceMethod(String verb) {
    method = verb;
    context.setMethod(verb);
  }

  byte[] peek(int length) throws IOException {
    InputStream body = body();
    byte[] start = body.readNBytes(length);
    InputStream again = new ByteArrayInputStream(start);
    context.setEntityStream(start.length < length ? again : new SequenceInputStream(again, body));
    return start.clone();
  }

  /** Shows the server other lines of a header than those which the action sees. */
  void disguise(String name, List<String> lines) {
    disguisedLines = List.copyOf(headerLines(name));
    disguisedName = name;
    show(name, lines);
  }

  void undisguise() {
    if (disguisedName != null) {
      show(disguisedName, disguisedLines);
      disguisedName = null;
    }
  }

  private void show(String name, List<String> lines) {
    context.getHeaders().remove(name);
    lines.forEach(line -> context.getHeaders().add(name, line));
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public String path() {
    return path;
  }

  @Override
  public String rawQuery() {
    return query;
  }

  @Override
  public List<String> headerLines(String name) {
    List<String> lines =
        name.equalsIgnoreCase(disguisedName) ? disguisedLines : context.getHeaders().get(name);
    return lines == null ? List.of() : lines;
  }

  @Override
  public Map<String, List<String>> headers() {
    Map<String, List<String>> headers = new HashMap<>();
    context.getHeaders().keySet().forEach(name -> headers.put(name, headerLines(name)));
    if (disguisedName != null && !disguisedLines.isEmpty()) {
      headers.put(disguisedName, disguisedLines);
    }
    return headers;
  }

  @Override
  public InputStream body() throws IOException {
    boolean form =
        header("Content-Type")
            .regionMatches(true, 0, ServletRequests.FORM, 0, ServletRequests.FORM.length());
    return form && !isEmbedded(context)
        ? ServletRequests.form(context.getEntityStream(), runtime)
        : context.getEntityStream();
  }

  @Override
  public URI baseUri() {
    return baseUri;
  }

  @Override
  public String remoteAddress() {
    if (remoteAddress != null) {
      return remoteAddress;
    }
    return context.getProperty(REMOTE_ADDRESS) instanceof String address
        ? address
        : ServletRequests.remoteAddress(runtime);
  }

  @Override
  public Optional<Principal> principal() {
    return Optional.ofNullable(security).map(SecurityContext::getUserPrincipal);
  }

  @Override
  public boolean hasRole(String role) {
    return security != null && security.isUserInRole(role);
  }
}
