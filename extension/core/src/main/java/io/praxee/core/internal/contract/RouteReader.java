package io.praxee.core.internal.contract;

import io.praxee.Route;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ApiModel;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@link Route}s of one endpoint's actions. */
final class RouteReader {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*([A-Z][A-Z_-]*)(?:\\s+(\\S.*?))?\\s*");

  private final EndpointPaths paths;
  private final ApiModel api;
  private final PathPattern base;
  private final PathPattern prefix;
  private final Mistakes mistakes;
  private final Set<String> names = new HashSet<>();

  RouteReader(
      EndpointPaths paths, ApiModel api, PathPattern base, PathPattern prefix, Mistakes mistakes) {
    this.paths = paths;
    this.api = api;
    this.base = base;
    this.prefix = prefix;
    this.mistakes = mistakes;
  }

  static String pathOf(String declaration) {
    Matcher parts = DECLARATION.matcher(declaration);
    return parts.matches() && parts.group(2) != null ? parts.group(2) : "/";
  }

  /** Reads the routes of the nearest of an action's declarations that has any. */
  List<DeclaredRoute> read(List<Method> declarations, String place) {
    List<Route> routes =
        declarations.stream()
            .map(method -> AnnotationScope.of(List.of(method)).annotations(Route.class))
            .filter(declared -> !declared.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (routes.isEmpty()) {
      mistakes.add(
          place,
          "it has no route. Add one such as @Route(\"GET /{id}\"), or make it a default method.");
    }
    return routes.stream().flatMap(route -> read(route, place).stream()).toList();
  }

  private Optional<DeclaredRoute> read(Route route, String place) {
    String what = "route \"" + route.value() + "\"";
    Matcher parts = DECLARATION.matcher(route.value());
    if (!parts.matches()) {
      mistakes.add(
          place, what + " does not start with a verb in capitals. Write it like \"GET /{id}\".");
      return Optional.empty();
    }
    PathPattern rest = paths.under(prefix, pathOf(route.value()), place, what);
    List<String> captures = base.then(rest).captures();
    for (String capture : captures) {
      if (!capture.equals(PathPattern.SPLAT) && Collections.frequency(captures, capture) > 1) {
        mistakes.add(
            place,
            what
                + " captures \""
                + capture
                + "\" twice, counting its parents and the base path. Rename one.");
      }
    }
    if (!route.name().isEmpty() && !names.add(route.name())) {
      mistakes.add(
          place,
          "another route of this endpoint is also named \"" + route.name() + "\". Rename one.");
    }
    Map<String, String> fixed = new LinkedHashMap<>();
    for (String pair : route.fixed()) {
      int equals = pair.indexOf('=');
      if (equals < 1 || captures.contains(pair.substring(0, equals))) {
        mistakes.add(
            place,
            what
                + " has the fixed value \""
                + pair
                + "\". Write \"name=value\", with a name that the path does not capture.");
      } else {
        fixed.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    List<PathPattern> except =
        Arrays.stream(route.except())
            .map(path -> paths.under(prefix, path, place, "the exception \"" + path + "\""))
            .toList();
    return Optional.of(
        new DeclaredRoute(
            parts.group(1),
            route.name(),
            api,
            base,
            rest,
            except,
            Collections.unmodifiableMap(fixed),
            route.formatSuffix()));
  }
}
