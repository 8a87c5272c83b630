package io.praxee.core.internal.hrefs;

import io.praxee.Hrefs;
import io.praxee.Link;
import io.praxee.core.internal.binding.ActionBinder.WireParam;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.http.Verbs;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.RequestPath;
import io.praxee.model.ActionModel;
import io.praxee.model.EndpointModel;
import io.praxee.model.PayloadModel;
import io.praxee.model.RouteModel;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The addresses of a contract's actions, as seen from a viewpoint. */
public final class ContractHrefs implements Hrefs {
  private final Map<Class<?>, EndpointModel> endpoints;
  private final Supplier<Viewpoint> viewpoint;

  public ContractHrefs(Map<Class<?>, EndpointModel> endpoints, Supplier<Viewpoint> viewpoint) {
    this.endpoints = endpoints;
    this.viewpoint = viewpoint;
  }

  @Override
  public <E> URI to(Class<E> endpoint, Consumer<E> call) {
    CallRecorder recorded = CallRecorder.record(endpoint, call);
    DeclaredAction action = action(endpoint, recorded.actionName());
    return new HrefWriter(action, viewpoint.get())
        .write(action.routes(), action.binder().unbind(recorded.arguments()));
  }

  @Override
  public <E> URI to(Class<E> endpoint, String routeName, Consumer<E> call) {
    CallRecorder recorded = CallRecorder.record(endpoint, call);
    DeclaredAction action = action(endpoint, recorded.actionName());
    List<RouteModel> routes = named(action, routeName);
    if (routes.isEmpty()) {
      throw new IllegalArgumentException(action + " has no route named \"" + routeName + "\".");
    }
    return new HrefWriter(action, viewpoint.get())
        .write(routes, action.binder().unbind(recorded.arguments()));
  }

  @Override
  public URI canonical(Class<?> endpoint, Object... captures) {
    return byCaptures(canonicalAction(endpoint), captures);
  }

  @Override
  public <E> Link link(String rel, Class<E> endpoint, Consumer<E> call) {
    CallRecorder recorded = CallRecorder.record(endpoint, call);
    DeclaredAction action = action(endpoint, recorded.actionName());
    List<RouteModel> routes = action.routes();
    List<RouteModel> ofOneVerb =
        routes.stream().filter(route -> route.verb().equals(routes.get(0).verb())).toList();
    return link(
        rel,
        action,
        new HrefWriter(action, viewpoint.get())
            .write(ofOneVerb, action.binder().unbind(recorded.arguments())));
  }

  @Override
  public Link link(String rel, Class<?> endpoint, String name, Object... captures) {
    DeclaredAction action = action(endpoint, name);
    return link(rel, action, byCaptures(action, captures));
  }

  /** Returns a builder that sees what this one sees now, for work that outlasts the request. */
  public Hrefs frozen() {
    Viewpoint now = viewpoint.get();
    return new ContractHrefs(endpoints, () -> now);
  }

  private Link link(String rel, DeclaredAction action, URI href) {
    String declared = action.routes().get(0).verb();
    String verb =
        !declared.equals(DeclaredRoute.ANY)
            ? declared
            : action.payload().isPresent() ? "POST" : "GET";
    List<String> types =
        Verbs.isRead(verb)
            ? action.responses().get(0).mediaTypes()
            : action.payload().map(PayloadModel::mediaTypes).orElse(List.of());
    return new Link(rel, viewpoint.get().server().isEmpty() ? href : absolute(href), verb, types);
  }

  private URI byCaptures(DeclaredAction action, Object... captures) {
    DeclaredRoute route = (DeclaredRoute) action.routes().get(0);
    List<String> names = route.whole("").captures();
    if (captures.length > names.size()) {
      throw new IllegalArgumentException(
          "The route "
              + route
              + " has "
              + names.size()
              + " captures, not "
              + captures.length
              + ".");
    }
    List<WireParam> params = new ArrayList<>();
    for (int i = 0; i < captures.length; i++) {
      String name = names.get(names.size() - captures.length + i);
      params.add(new WireParam(name, action.binder().formatCapture(name, captures[i]), false));
    }
    return new HrefWriter(action, viewpoint.get()).write(List.of(route), params);
  }

  @Override
  public Optional<Map<String, Object>> parse(Class<?> endpoint, String href) {
    DeclaredAction action = canonicalAction(endpoint);
    return parse(action, (DeclaredRoute) action.routes().get(0), href);
  }

  @Override
  public Optional<Map<String, Object>> parse(Class<?> endpoint, String routeName, String href) {
    for (ActionModel action : endpoint(endpoint).actions()) {
      for (RouteModel route : named(action, routeName)) {
        return parse((DeclaredAction) action, (DeclaredRoute) route, href);
      }
    }
    throw new IllegalArgumentException(
        endpoint.getSimpleName() + " has no route named \"" + routeName + "\".");
  }

  @Override
  public URI absolute(URI href) {
    if (href.isAbsolute()) {
      return href;
    }
    String server = viewpoint.get().server();
    if (server.isEmpty()) {
      throw new IllegalStateException(
          "Outside a request the host is unknown. Set praxee.base-url.");
    }
    return URI.create(server + "/").resolve(href);
  }

  private Optional<Map<String, Object>> parse(
      DeclaredAction action, DeclaredRoute route, String href) {
    Viewpoint from = viewpoint.get();
    RequestPath path =
        ownPath(href, from)
            .map(RequestPath::of)
            .filter(decoded -> !decoded.malformed())
            .orElse(null);
    if (path == null) {
      return Optional.empty();
    }
    for (String version :
        Stream.concat(Stream.of(""), action.endpoint().versions().stream()).toList()) {
      Map<String, List<String>> captures = route.match(version, path);
      if (captures != null) {
        Map<String, Object> values = new LinkedHashMap<>();
        captures.forEach(
            (name, texts) ->
                action
                    .binder()
                    .parseCapture(name, texts)
                    .ifPresent(value -> values.put(name, value)));
        return values.size() == captures.size()
            ? Optional.of(Collections.unmodifiableMap(values))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the path below the root, unless the address is another server's or no address at all.
   */
  private static Optional<String> ownPath(String href, Viewpoint from) {
    URI uri;
    try {
      uri = new URI(href);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
    String path = uri.getRawPath();
    if (path == null || !(path + "/").startsWith(from.root() + "/")) {
      return Optional.empty();
    }
    boolean elsewhere =
        uri.getRawAuthority() != null
            && !from.server().isEmpty()
            && !Origin.of(URI.create(from.server()).resolve(uri), "")
                .server()
                .equals(from.server());
    return elsewhere || uri.getRawUserInfo() != null
        ? Optional.empty()
        : Optional.of(path.substring(from.root().length()));
  }

  private static List<RouteModel> named(ActionModel action, String routeName) {
    return action.routes().stream().filter(route -> route.name().equals(routeName)).toList();
  }

  private DeclaredAction canonicalAction(Class<?> endpoint) {
    return (DeclaredAction)
        endpoint(endpoint)
            .canonicalAction()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        endpoint.getSimpleName()
                            + " has no canonical action. Name one show, or mark one @Canonical."));
  }

  private DeclaredAction action(Class<?> endpoint, String name) {
    for (ActionModel action : endpoint(endpoint).actions()) {
      if (action.name().equals(name)) {
        return (DeclaredAction) action;
      }
    }
    throw new IllegalArgumentException(endpoint.getSimpleName() + "." + name + " is no action.");
  }

  private EndpointModel endpoint(Class<?> type) {
    EndpointModel endpoint = endpoints.get(type);
    if (endpoint == null) {
      throw new IllegalArgumentException(type.getName() + " is no endpoint of this application.");
    }
    return endpoint;
  }
}
