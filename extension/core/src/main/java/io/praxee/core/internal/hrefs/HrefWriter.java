package io.praxee.core.internal.hrefs;

import io.praxee.Api;
import io.praxee.core.internal.binding.ActionBinder.WireParam;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.Versions;
import io.praxee.model.EndpointModel;
import io.praxee.model.RouteModel;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the address of one action from one viewpoint. */
public final class HrefWriter {
  /** An href, and the route that it follows. */
  public record Address(RouteModel route, URI href) {}

  private final DeclaredAction action;
  private final Viewpoint from;
  private final String version;

  public HrefWriter(DeclaredAction action, Viewpoint from) {
    this.action = action;
    this.from = from;
    this.version = versionToName(action.endpoint(), from);
  }

  /** Stays in the current version where it can, and names none where the default would do. */
  private static String versionToName(EndpointModel endpoint, Viewpoint from) {
    List<String> versions = endpoint.versions();
    String byDefault = endpoint.api().defaultVersion().orElse("");
    if (versions.isEmpty()) {
      return "";
    }
    if (versions.contains(from.version())) {
      return from.version().equals(byDefault) && !from.versionInPath() ? "" : from.version();
    }
    return versions.contains(byDefault) ? "" : versions.get(versions.size() - 1);
  }

  URI write(List<RouteModel> routes, List<WireParam> params) {
    return address(routes, params).href();
  }

  /** Takes the route that holds most of the values, and of equal ones the first. */
  public Address address(List<RouteModel> routes, List<WireParam> params) {
    Address best = null;
    long bestHeld = -1;
    for (boolean borrowing : new boolean[] {false, true}) {
      for (RouteModel model : routes) {
        DeclaredRoute route = (DeclaredRoute) model;
        List<WireParam> left = new ArrayList<>(params);
        String href = write(route, left, borrowing);
        long held = params.size();
        for (WireParam param : left) {
          held -= param.isDefault() ? 0 : 1;
        }
        if (href != null && held > bestHeld) {
          best = new Address(route, URI.create(href));
          bestHeld = held;
        }
      }
      if (best != null) {
        return best;
      }
    }
    throw new IllegalArgumentException(
        "The arguments fit no route of "
            + action
            + ": "
            + routes
            + ". A capture needs a value that matches its pattern and is not empty, \".\" or \"..\".");
  }

  /**
   * Writes an href and takes what its path holds out of {@code left}; null if the route does not
   * fit.
   */
  private @Nullable String write(DeclaredRoute route, List<WireParam> left, boolean borrowing) {
    for (Map.Entry<String, String> fixed : route.fixed().entrySet()) {
      WireParam given = take(fixed.getKey(), left);
      if (given != null && !sameValue(fixed.getKey(), given.text(), fixed.getValue())) {
        return null;
      }
    }
    PathPattern whole = route.whole(version);
    List<String> captures = whole.captures();
    List<String> values = new ArrayList<>();
    for (String capture : captures) {
      WireParam given = take(capture, left);
      String value = given != null ? given.text() : from.defaults().get(capture);
      if (value == null && borrowing && from.captures().containsKey(capture)) {
        value = from.captures().get(capture).get(0);
      }
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    String path = whole.fill(values);
    if (path == null) {
      return null;
    }
    String href = from.root() + path;
    return (href.isEmpty() ? "/" : href) + query(route, captures, left);
  }

  private String query(DeclaredRoute route, List<String> captures, List<WireParam> left) {
    if (left.isEmpty() && from.defaults().isEmpty() && version.isEmpty()) {
      return "";
    }
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    BiConsumer<String, String> add =
        (key, text) -> query.add(PercentCoding.encode(key) + "=" + PercentCoding.encode(text));
    // A default has to be written where it overrides a URL default.
    left.stream()
        .filter(param -> !param.isDefault() || from.defaults().containsKey(param.key()))
        .forEach(param -> add.accept(param.key(), param.text()));
    from.defaults()
        .forEach(
            (key, text) -> {
              if (!captures.contains(key)
                  && !route.fixed().containsKey(key)
                  && left.stream().noneMatch(param -> param.key().equals(key))) {
                add.accept(key, text);
              }
            });
    if (!version.isEmpty()
        && !route.takesVersionInPath()
        && route.api().versionBy().contains(Api.VersionBy.QUERY)) {
      add.accept(Versions.QUERY_KEY, version);
    }
    return query.toString();
  }

  private boolean sameValue(String name, String one, String other) {
    if (one.equals(other)) {
      return true;
    }
    Optional<Object> value = action.binder().parseCapture(name, List.of(one));
    return value.isPresent() && value.equals(action.binder().parseCapture(name, List.of(other)));
  }

  private static @Nullable WireParam take(String name, List<WireParam> params) {
    for (int i = 0; i < params.size(); i++) {
      if (params.get(i).key().equals(name) || params.get(i).key().equals(name + "[]")) {
        return params.remove(i);
      }
    }
    return null;
  }
}
