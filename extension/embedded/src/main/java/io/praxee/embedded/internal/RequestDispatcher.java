package io.praxee.embedded.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.ws.rs.core.SecurityContext;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.Principal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.regex.Pattern;
import org.glassfish.grizzly.http.HttpRequestPacket;
import org.glassfish.grizzly.http.Method;
import org.glassfish.grizzly.http.server.HttpHandler;
import org.glassfish.grizzly.http.server.Request;
import org.glassfish.grizzly.http.server.RequestExecutorProvider;
import org.glassfish.grizzly.http.server.Response;
import org.glassfish.grizzly.http.util.DataChunk;
import org.glassfish.grizzly.http.util.Header;
import org.glassfish.grizzly.http.util.MimeHeaders;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ContainerRequest;
import org.jspecify.annotations.Nullable;

/** Hands each request to the Jakarta REST application whose path it is under. */
final class RequestDispatcher extends HttpHandler {
  private static final Pattern HOST =
      Pattern.compile("(?:[\\w.~-]+|\\[[0-9a-fA-F:.]+])(?::[0-9]{0,5})?");
  private static final SecurityContext ANONYMOUS = new Anonymous();

  private final String contextPath;
  private final List<RestApplication> longestPathFirst;
  private final RequestScopes scopes;
  private final Executor workers;
  private final RequestExecutorProvider threading;
  private final ScheduledExecutorService timer;
  private final Set<ResponseWriter> suspended = ConcurrentHashMap.newKeySet();
  // Nearly every request has the root of the one before.
  private volatile @Nullable Root lastRoot;

  private record Root(RestApplication application, String host, String origin, URI uri) {}

  RequestDispatcher(
      String contextPath,
      List<RestApplication> applications,
      RequestScopes scopes,
      Executor workers,
      RequestExecutorProvider threading,
      ScheduledExecutorService timer) {
    this.contextPath = contextPath;
    this.longestPathFirst =
        applications.stream()
            .sorted(Comparator.comparingInt(application -> -application.path().length()))
            .toList();
    this.scopes = scopes;
    this.workers = workers;
    this.threading = threading;
    this.timer = timer;
  }

  @Override
  public RequestExecutorProvider getRequestExecutorProvider() {
    return threading;
  }

  @Override
  public void service(Request request, Response response) throws IOException {
    if (request.getMethod() == Method.CONNECT) {
      // Grizzly takes the connection for a tunnel, so only closing it ends the response.
      response.setStatus(405);
      response.flush();
      request.getContext().getConnection().closeSilently();
      return;
    }
    String rawPath =
        request.getRequest().getRequestURIRef().getOriginalRequestURIBC().toString(ISO_8859_1);
    if (!rawPath.startsWith("/")) {
      // A proxy's absolute form, of which Grizzly has kept the path.
      rawPath = request.getRequest().getRequestURIRef().getRequestURIBC().toString(ISO_8859_1);
    }
    for (RestApplication application : longestPathFirst) {
      if (application.serves(rawPath)) {
        try {
          dispatch(application, translate(request, rawPath, application), request, response);
        } catch (URISyntaxException e) {
          response.setStatus(400);
        }
        return;
      }
    }
    response.setStatus(404);
  }

  private void dispatch(
      RestApplication application,
      ContainerRequest translated,
      Request request,
      Response response) {
    Map<String, Object> beans = new HashMap<>();
    ResponseWriter writer = new ResponseWriter(request, response, workers, timer);
    translated.setWriter(writer);
    translated.setEntityStream(writer.lease().lend(request.getInputStream()));
    translated.setProperty("io.praxee.cutConnection", (Runnable) writer::cut);
    translated.setProperty("io.praxee.expectWholeBody", (Runnable) writer::expectWholeBody);
    try {
      scopes.begin(beans, () -> application.handle(translated));
    } catch (RuntimeException | Error e) {
      writer.failure(e);
    }
    Runnable afterwards =
        () -> {
          suspended.remove(writer);
          endLater(beans);
        };
    if (!writer.continuesElsewhere(() -> suspended.add(writer), afterwards)) {
      scopes.end(beans);
    }
  }

  /** Event streams have no end to wait for, and their clients reconnect by themselves. */
  void cutEventStreams() {
    suspended.forEach(ResponseWriter::cutIfEventStream);
  }

  /** The thread that completes a response may be in the scope of another request. */
  private void endLater(Map<String, Object> beans) {
    try {
      workers.execute(() -> scopes.end(beans));
    } catch (RejectedExecutionException stopping) {
      // The whole container is about to be destroyed.
    }
  }

  private ContainerRequest translate(Request request, String rawPath, RestApplication application)
      throws URISyntaxException {
    HttpRequestPacket packet = request.getRequest();
    DataChunk query = packet.getQueryStringDC();
    String rawQuery = query.isNull() ? null : query.toString(ISO_8859_1);
    Root root = rootOf(application, request);
    URI target =
        new URI(
            root.origin()
                + RequestTarget.escape(rawPath, false)
                + (rawQuery == null ? "" : "?" + RequestTarget.escape(rawQuery, true)));
    ContainerRequest translated =
        new ContainerRequest(
            root.uri(),
            target,
            packet.getMethod().getMethodString(),
            ANONYMOUS,
            new MapPropertiesDelegate(),
            application.getConfiguration());
    MimeHeaders headers = packet.getHeaders();
    for (int i = 0; i < headers.size(); i++) {
      translated.header(
          headers.getName(i).toString(ISO_8859_1), headers.getValue(i).toString(ISO_8859_1));
    }

    // What a servlet container tells through HttpServletRequest.
    translated.setProperty("io.praxee.rawPath", rawPath);
    translated.setProperty("io.praxee.contextPath", contextPath);
    translated.setProperty("io.praxee.remoteAddress", request.getRemoteAddr());
    if (rawQuery != null) {
      translated.setProperty("io.praxee.rawQuery", rawQuery);
    }
    return translated;
  }

  private Root rootOf(RestApplication application, Request request) throws URISyntaxException {
    String host = request.getHeader(Header.Host);
    Root root = lastRoot;
    if (root == null || root.application() != application || !root.host().equals(host)) {
      String authority = authority(host, request);
      String origin = "http://" + authority;
      root = new Root(application, authority, origin, new URI(origin + application.path() + "/"));
      lastRoot = root;
    }
    return root;
  }

  private static String authority(@Nullable String host, Request request)
      throws URISyntaxException {
    if (host == null || host.isEmpty()) {
      return new URI(null, null, request.getLocalAddr(), request.getLocalPort(), null, null, null)
          .getRawAuthority();
    }
    if (!HOST.matcher(host).matches()) {
      throw new URISyntaxException(host, "Not a host and port");
    }
    return host;
  }

  private static final class Anonymous implements SecurityContext {
    @Override
    public @Nullable Principal getUserPrincipal() {
      return null;
    }

    @Override
    public boolean isUserInRole(String role) {
      return false;
    }

    @Override
    public boolean isSecure() {
      return false;
    }

    @Override
    public @Nullable String getAuthenticationScheme() {
      return null;
    }
  }
}
