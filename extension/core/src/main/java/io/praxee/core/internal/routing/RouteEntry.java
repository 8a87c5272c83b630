package io.praxee.core.internal.routing;

import io.praxee.model.ActionModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One spelling of a route: with or without a version's segment, with or without a format suffix.
 */
public final class RouteEntry {
  // No route can capture under these names.
  static final String VERSION = "api.version";
  static final String SUFFIX = "api.format";

  private final ActionModel action;
  private final DeclaredRoute route;
  private final PathPattern pattern;
  private final List<PathPattern> except;
  private final List<PathPattern> served;

  private RouteEntry(
      ActionModel action,
      DeclaredRoute route,
      PathPattern start,
      UnaryOperator<PathPattern> ending) {
    this.action = action;
    this.route = route;
    this.pattern = ending.apply(start.then(route.rest()));
    this.except =
        route.except().stream()
            .map(path -> start.then(path))
            .flatMap(path -> Stream.of(path, ending.apply(path)))
            .toList();
    List<String> versions = action.endpoint().versions();
    this.served =
        versions.isEmpty() || !pattern.captures().contains(VERSION)
            ? List.of(pattern)
            : versions.stream().map(version -> ending.apply(route.whole(version))).toList();
  }

  /**
   * Returns every spelling of a route.
   *
   * @param formats the names of the formats that the action answers in
   * @param versions every version of the application
   */
  public static List<RouteEntry> of(
      ActionModel action, DeclaredRoute route, Collection<String> formats, List<String> versions) {
    List<PathPattern> starts = new ArrayList<>(List.of(route.base()));
    if (route.takesVersionInPath()) {
      starts.add(
          route
              .base()
              .thenCapture(
                  "/v", VERSION, Pattern.compile("[0-9][0-9A-Za-z._-]*|" + anyOf(versions))));
    }
    List<RouteEntry> entries = new ArrayList<>();
    for (PathPattern start : starts) {
      if (route.formatSuffix() && !formats.isEmpty() && !start.then(route.rest()).isRoot()) {
        Pattern suffix = Pattern.compile(anyOf(formats));
        entries.add(
            new RouteEntry(
                action,
                route,
                start,
                path -> path.isRoot() ? path : path.thenCapture(".", SUFFIX, suffix)));
      }
      entries.add(new RouteEntry(action, route, start, path -> path));
    }
    return entries;
  }

  public ActionModel action() {
    return action;
  }

  public DeclaredRoute route() {
    return route;
  }

  /** Returns the paths under which the action answers, with its versions spelt out. */
  public List<PathPattern> servedPaths() {
    return served;
  }

  PathPattern pattern() {
    return pattern;
  }

  @Nullable Map<String, List<String>> match(RequestPath path) {
    Map<String, List<String>> captures = pattern.match(path);
    for (int i = 0; captures != null && i < except.size(); i++) {
      if (except.get(i).match(path) != null) {
        return null;
      }
    }
    return captures;
  }

  /** Orders entries so that of two that match a path, the first is the one to take. */
  static Comparator<RouteEntry> mostSpecificFirst() {
    IdentityHashMap<RouteEntry, int[]> known = new IdentityHashMap<>();
    return Comparator.<RouteEntry, int[]>comparing(
            entry -> known.computeIfAbsent(entry, RouteEntry::looseness), Arrays::compare)
        .thenComparing(entry -> entry.action.endpoint().versions().isEmpty())
        .thenComparing(entry -> entry.except.isEmpty());
  }

  @SuppressWarnings("EnumOrdinal") // The kinds are declared in order of precedence.
  private int[] looseness() {
    IntStream segments =
        pattern.segments().stream()
            .flatMapToInt(
                segment -> IntStream.of(segment.kind().ordinal(), -literalLength(segment)));
    // After equal wildcards, the path that goes on says more.
    return IntStream.concat(segments, IntStream.of(Integer.MAX_VALUE)).toArray();
  }

  private static int literalLength(Segment segment) {
    return segment.template().replaceAll("\\{[^}]*}", "").length();
  }

  private static String anyOf(Collection<String> texts) {
    return texts.stream().map(Pattern::quote).collect(Collectors.joining("|"));
  }
}
