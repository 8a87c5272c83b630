package io.praxee.core.internal.contract;

import io.praxee.Canonical;
import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.support.Inflector;
import io.praxee.core.internal.support.Mistakes;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the path under which an endpoint's routes stand, from its name and its parents. */
final class EndpointPaths {
  private final Mistakes mistakes;

  EndpointPaths(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  /** Reads a declared path; after a mistake it returns a stand-in that clashes with nothing. */
  PathPattern parse(String path, String place, String what) {
    try {
      return PathPattern.parse(path);
    } catch (IllegalArgumentException e) {
      mistakes.add(place, what + " " + e.getMessage());
      return PathPattern.parse("/" + Integer.toHexString((place + path).hashCode()));
    }
  }

  /** Returns a route's path after the base path. */
  PathPattern under(PathPattern prefix, String path, String place, String what) {
    return path.startsWith("//")
        ? parse(path.substring(1), place, what)
        : prefix.then(parse(path, place, what));
  }

  /** Returns the parent's canonical path and the endpoint's own prefix. */
  PathPattern prefixOf(Class<?> endpoint) {
    return prefixOf(endpoint, new HashSet<>());
  }

  private PathPattern prefixOf(Class<?> type, Set<Class<?>> children) {
    Endpoint endpoint = type.getAnnotation(Endpoint.class);
    String place = type.getSimpleName();
    String prefix = endpoint.prefix().isEmpty() ? Inflector.snakeCase(place) : endpoint.prefix();
    PathPattern own = parse(prefix, place, "the prefix \"" + prefix + "\"");
    Class<?> parent = endpoint.parent();
    if (parent == void.class) {
      if (endpoint.parentCaptures().length > 0) {
        mistakes.add(
            place,
            "parentCaptures is set, but there is no parent. Set parent, or remove parentCaptures.");
      }
      return own;
    }
    if (!parent.isAnnotationPresent(Endpoint.class)) {
      mistakes.add(
          place,
          "its parent "
              + parent.getSimpleName()
              + " is no endpoint. Name an interface that has @Endpoint.");
      return own;
    }
    if (!children.add(type)) {
      mistakes.add(place, "it is its own ancestor. Remove one parent from the circle.");
      return own;
    }
    Optional<Route> canonical =
        canonicalMethod(parent)
            .flatMap(
                method ->
                    AnnotationScope.of(ActionMethods.inContract(method, parent))
                        .annotation(Route.class));
    if (canonical.isEmpty()) {
      mistakes.add(
          place,
          "its parent "
              + parent.getSimpleName()
              + " has no canonical action to nest under. Give the parent an action named show, or mark one @Canonical.");
      return own;
    }
    String declared = canonical.get().value();
    PathPattern path =
        under(
            prefixOf(parent, children),
            RouteReader.pathOf(declared),
            parent.getSimpleName() + "." + canonicalMethod(parent).orElseThrow().getName(),
            "route \"" + declared + "\"");
    return path.renamed(captureNames(endpoint, path.captures(), place)).then(own);
  }

  Optional<Method> canonicalMethod(Class<?> endpoint) {
    List<Method> actions = ActionMethods.of(endpoint, mistakes);
    List<Method> marked =
        actions.stream().filter(method -> method.isAnnotationPresent(Canonical.class)).toList();
    if (marked.size() > 1) {
      mistakes.add(
          endpoint.getSimpleName(), "several actions are @Canonical. Keep the mark on one.");
    }
    return Stream.concat(
            marked.stream(), actions.stream().filter(method -> method.getName().equals("show")))
        .findFirst();
  }

  private Map<String, String> captureNames(Endpoint endpoint, List<String> captures, String place) {
    Map<String, String> names = new HashMap<>();
    if (!captures.isEmpty()) {
      String last = captures.get(captures.size() - 1);
      String singular =
          Inflector.camelCase(
              Inflector.singular(Inflector.snakeCase(endpoint.parent().getSimpleName())));
      names.put(last, singular + Inflector.capitalized(last));
    }
    for (String mapping : endpoint.parentCaptures()) {
      String[] sides = mapping.split("=", -1);
      if (sides.length == 2 && captures.contains(sides[0].strip()) && !sides[1].isBlank()) {
        names.put(sides[0].strip(), sides[1].strip());
      } else {
        mistakes.add(
            place,
            "parentCaptures has \""
                + mapping
                + "\". Write \"capture=newName\" for one of the parent's captures: "
                + String.join(", ", captures)
                + ".");
      }
    }
    return names;
  }
}
