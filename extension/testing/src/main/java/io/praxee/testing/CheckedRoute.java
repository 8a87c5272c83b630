package io.praxee.testing;

import io.praxee.Api;
import io.praxee.In;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.Versions;
import io.praxee.model.ActionModel;
import io.praxee.model.ParameterModel;
import java.math.BigDecimal;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One route of an action, in one version or in none. */
record CheckedRoute(ActionModel action, DeclaredRoute route, String version) {

  static Stream<CheckedRoute> of(ActionModel action) {
    List<String> versions = action.endpoint().versions();
    return (versions.isEmpty() ? List.of("") : versions)
        .stream()
            .flatMap(
                version ->
                    action.routes().stream()
                        .map(route -> new CheckedRoute(action, (DeclaredRoute) route, version)));
  }

  String verb() {
    return route.verb().equals(DeclaredRoute.ANY)
        ? (action.payload().isPresent() ? "POST" : "GET")
        : route.verb();
  }

  List<String> captures() {
    return route.whole(version).captures().stream().distinct().toList();
  }

  /** Orders creation before use, parents first, and deletion last, children first. */
  int rank() {
    int depth = route.path().split("/", -1).length;
    return switch (verb()) {
      case "POST" -> 100 * captures().size();
      case "PUT" -> 100 * captures().size() + 50;
      case "DELETE" -> 1_000_000 - depth;
      default -> 100 * captures().size() + 75;
    };
  }

  /** Returns the request, unless the values do not fit in this route's address and headers. */
  Optional<Request> request(
      URI root, Map<?, ?> params, Map<String, String> added, @Nullable Content content) {
    Map<String, String> headers = Headers.asking(accept(), route.api(), version);
    Map<Object, @Nullable Object> query = new LinkedHashMap<>(params);
    for (ParameterModel parameter : action.parameters()) {
      if (parameter.in() == In.HEADER && query.containsKey(parameter.name())) {
        Object value = query.remove(parameter.name());
        String text =
            value instanceof List<?> items
                ? items.stream().map(CheckedRoute::text).collect(Collectors.joining(", "))
                : text(value);
        if (!Headers.canHold(text) || !text.equals(text.strip())) {
          return Optional.empty();
        }
        headers.put(parameter.name(), text);
      }
    }
    headers.putAll(added);
    List<String> texts =
        route.whole(version).captures().stream().map(name -> text(query.get(name))).toList();
    String path = route.whole(version).fill(texts);
    // Servers differ on whether these reach an application at all.
    if (path == null || texts.stream().anyMatch(text -> text.matches("(?s).*[\\\\\\p{Cntrl}].*"))) {
      return Optional.empty();
    }
    captures().forEach(query::remove);
    if (!version.isEmpty() && route.api().versionBy().equals(Set.of(Api.VersionBy.QUERY))) {
      query.put(Versions.QUERY_KEY, version);
    }
    String form = Content.form(query);
    String address =
        root.toString().replaceFirst("/$", "")
            + (path.isEmpty() ? "/" : path)
            + (form.isEmpty() ? "" : "?" + form);
    return Optional.of(new Request(verb(), URI.create(address), headers, content));
  }

  private String accept() {
    return action.responses().stream()
        .filter(response -> response.status() < 300)
        .flatMap(response -> response.mediaTypes().stream())
        .filter(Json::isJson)
        .findFirst()
        .orElse("*/*");
  }

  /** A capture's list has one item here. */
  static String text(@Nullable Object plain) {
    if (plain instanceof List<?> items) {
      return items.isEmpty() ? "" : text(items.get(0));
    }
    return plain instanceof BigDecimal number
        ? number.toPlainString()
        : Objects.toString(plain, "");
  }

  @Override
  public String toString() {
    return action + " (" + verb() + " " + route.path(version) + ")";
  }
}
