package io.praxee.core.internal.lifecycle;

import io.praxee.Reply;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.reply.StreamedValue;
import io.praxee.core.internal.routing.Router;
import io.praxee.core.internal.routing.Routing;
import io.praxee.model.ActionModel;
import java.io.InputStream;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a GET for an action inside another request. */
public final class Includes {
  /** What describes the outer request's body, or would make the answer less than the whole. */
  private static final Pattern OUTER_ONLY =
      Pattern.compile(
          "(?i)content-.*|if-.*|range|transfer-encoding|expect|idempotency-key|accept|accept-encoding");

  private static final Set<String> SET_ON_SENDING = Set.of("content-length", "server-timing");

  private volatile @Nullable Routes routes;

  private record Routes(Router router, Map<ActionModel, Pipeline> pipelines) {}

  /** Completes the set-up, which needs the pipelines that hold this object. */
  public void use(Router router, Map<ActionModel, Pipeline> pipelines) {
    routes = new Routes(router, Map.copyOf(pipelines));
  }

  Reply<byte[]> run(ActiveExchange outer, String target, String accept) {
    Routes known = Objects.requireNonNull(routes);
    ServerRequest request = new Inner(outer.request(), target, accept);
    if (!(known.router().route(request) instanceof Routing.Match match)) {
      return Reply.notFound();
    }
    Pipeline pipeline = Objects.requireNonNull(known.pipelines().get(match.entry().action()));
    ActiveExchange inner = pipeline.open(request, match, outer.server());
    inner.progress().outer = outer;
    outer.onClose(inner::close);
    return replyOf(pipeline.serve(inner, () -> stages(pipeline, inner)).join());
  }

  /** Does what the container's interceptors do for a request from outside. */
  private static boolean stages(Pipeline pipeline, ActiveExchange inner) {
    if (pipeline.loadRequest(inner) && pipeline.validate(inner)) {
      pipeline.act(inner, Executors.callable(() -> pipeline.callController(inner)));
    }
    return inner.progress().goesOn;
  }

  private static Reply<byte[]> replyOf(ServerResponse sent) {
    Object entity = sent.entity() instanceof StreamedValue value ? value.whole() : sent.entity();
    if (entity != null && !(entity instanceof byte[])) {
      throw new IllegalStateException(
          "An included action must answer with a value, text or bytes, and not with a stream.");
    }
    Reply<byte[]> reply =
        entity instanceof byte[] bytes ? Reply.of(sent.status(), bytes) : Reply.of(sent.status());
    for (HeaderLine line : sent.headers()) {
      if (!SET_ON_SENDING.contains(line.name().toLowerCase(Locale.ROOT))) {
        reply = reply.header(line.name(), line.value());
      }
    }
    return reply;
  }

  private static final class Inner implements ServerRequest {
    private final RoutedRequest outer;
    private final String[] pathAndQuery;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Inner(RoutedRequest outer, String target, String accept) {
      this.outer = outer;
      pathAndQuery = target.split("\\?", 2);
      headers.putAll(outer.headers());
      headers.keySet().removeIf(OUTER_ONLY.asMatchPredicate());
      headers.put("Accept", List.of(accept));
    }

    @Override
    public String method() {
      return "GET";
    }

    @Override
    public String path() {
      return pathAndQuery[0];
    }

    @Override
    public String rawQuery() {
      return pathAndQuery.length > 1 ? pathAndQuery[1] : "";
    }

    @Override
    public List<String> headerLines(String name) {
      return headers.getOrDefault(name, List.of());
    }

    @Override
    public Map<String, List<String>> headers() {
      return headers;
    }

    @Override
    public InputStream body() {
      return InputStream.nullInputStream();
    }

    @Override
    public URI baseUri() {
      return outer.raw().baseUri();
    }

    @Override
    public String remoteAddress() {
      return outer.raw().remoteAddress();
    }

    @Override
    public Optional<Principal> principal() {
      return outer.principal();
    }

    @Override
    public boolean hasRole(String role) {
      return outer.hasRole(role);
    }
  }
}
