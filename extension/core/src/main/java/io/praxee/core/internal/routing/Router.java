package io.praxee.core.internal.routing;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.http.Cors;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.model.ApiModel;
import io.praxee.model.EndpointModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses the action for a request, in the same way on every server. */
public final class Router {
  private static final PathPattern ANYTHING = PathPattern.parse("*");

  private final List<RouteEntry> entries;
  private final PathIndex<RouteEntry> routes = new PathIndex<>();
  private final PathIndex<Territory> territories = new PathIndex<>();
  private final Cors cors;
  private final int longestPath;

  /**
   * Indexes the routes.
   *
   * @param prefixes the path under which each endpoint explains a miss, after its API's base path
   */
  public Router(
      List<RouteEntry> entries,
      Map<EndpointModel, PathPattern> prefixes,
      Cors cors,
      int longestPath) {
    this.entries = entries.stream().sorted(RouteEntry.mostSpecificFirst()).toList();
    this.cors = cors;
    this.longestPath = longestPath;
    this.entries.forEach(entry -> routes.add(entry.pattern(), entry));
    for (RouteEntry entry : this.entries) {
      EndpointModel endpoint = entry.action().endpoint();
      PathPattern base = entry.route().base();
      PathPattern prefix = prefixes.getOrDefault(endpoint, PathPattern.ROOT);
      claim(base.then(prefix), endpoint);
      if (entry.route().takesVersionInPath()) {
        claim(base.then(PathPattern.parse("v{version}")).then(prefix), endpoint);
      }
    }
  }

  private void claim(PathPattern prefix, EndpointModel endpoint) {
    if (prefix.segments().stream().anyMatch(Segment::isLiteral)) {
      territories.add(prefix, new Territory(prefix, endpoint));
      territories.add(prefix.then(ANYTHING), new Territory(prefix.then(ANYTHING), endpoint));
    }
  }

  public List<RouteEntry> entries() {
    return entries;
  }

  /** Returns null for a request that is not under any endpoint's routes. */
  public @Nullable Routing route(ServerRequest request) {
    RequestPath path = RequestPath.of(request.path());
    List<RouteEntry> candidates = routes.candidates(path);
    if (!candidates.isEmpty() && path.text().length() > longestPath) {
      return new Routing.Answer(
          candidates.get(0).action().endpoint(),
          Reply.uriTooLong()
              .detail("The path is longer than the limit of " + longestPath + " characters."));
    }
    List<Routing.Match> matches = matching(candidates, path, request);
    if (matches.isEmpty()) {
      return miss(path);
    }
    EndpointModel endpoint = matches.get(0).endpoint();
    if (path.malformed()) {
      return new Routing.Answer(
          endpoint,
          Reply.problem(
              Problem.invalid(
                  List.of(
                      new InputError(
                          In.PATH,
                          "",
                          "malformed",
                          "The path must be percent-encoded UTF-8, with no NUL character.")))));
    }
    if (cors.isPreflight(request)) {
      // A preflight does not carry the header that will name the version.
      return new Routing.Answer(endpoint, cors.preflight(request, verbs(matches)));
    }
    return choose(matches, request.method());
  }

  /**
   * Returns the routes that match the path, whatever their verb and version, the most specific
   * first.
   */
  public List<Routing.Match> matching(ServerRequest request) {
    RequestPath path = RequestPath.of(request.path());
    return path.text().length() > longestPath
        ? List.of()
        : matching(routes.candidates(path), path, request);
  }

  private static List<Routing.Match> matching(
      List<RouteEntry> candidates, RequestPath path, ServerRequest request) {
    List<Routing.Match> matches = new ArrayList<>(candidates.size());
    for (RouteEntry entry : candidates) {
      Map<String, List<String>> captures = entry.match(path);
      if (captures != null) {
        matches.add(matchOf(entry, captures, request));
      }
    }
    return matches;
  }

  private static Routing.Match matchOf(
      RouteEntry entry, Map<String, List<String>> captures, ServerRequest request) {
    List<String> inPath = captures.remove(RouteEntry.VERSION);
    List<String> suffix = captures.remove(RouteEntry.SUFFIX);
    entry.route().fixed().forEach((name, value) -> captures.put(name, List.of(value)));
    ApiModel api = entry.route().api();
    boolean versioned = !entry.action().endpoint().versions().isEmpty();
    String version =
        inPath != null ? inPath.get(0) : versioned ? Versions.requested(api, request) : "";
    return new Routing.Match(
        entry,
        captures,
        version,
        inPath != null,
        suffix == null ? "" : suffix.get(0),
        versioned && inPath == null ? Versions.vary(api) : "");
  }

  private static Routing choose(List<Routing.Match> matches, String verb) {
    Routing.Match chosen = null;
    int chosenFit = 0;
    String vary = "";
    for (Routing.Match match : matches) {
      vary = match.vary().length() > vary.length() ? match.vary() : vary;
      int fit = fit(match.entry().route().verb(), verb);
      if (fit > chosenFit && servesVersion(match)) {
        chosen = match;
        chosenFit = fit;
      }
    }
    if (chosen != null) {
      return vary.equals(chosen.vary())
          ? chosen
          : new Routing.Match(
              chosen.entry(),
              chosen.captures(),
              chosen.version(),
              chosen.versionInPath(),
              chosen.suffix(),
              vary);
    }
    List<Routing.Match> served = matches.stream().filter(Router::servesVersion).toList();
    Reply<?> reply = served.isEmpty() ? unknownVersion(matches) : withoutAction(verb, served);
    return new Routing.Answer(
        (served.isEmpty() ? matches : served).get(0).endpoint(),
        vary.isEmpty() ? reply : reply.header("Vary", vary));
  }

  private static int fit(String routed, String requested) {
    if (routed.equals(DeclaredRoute.ANY)) {
      return 1;
    }
    return routed.equals(requested) ? 3 : routed.equals("GET") && requested.equals("HEAD") ? 2 : 0;
  }

  private static boolean servesVersion(Routing.Match match) {
    List<String> versions = match.endpoint().versions();
    return versions.isEmpty() || versions.contains(match.version());
  }

  private static Reply<?> unknownVersion(List<Routing.Match> matches) {
    List<String> available =
        matches.stream()
            .flatMap(match -> match.endpoint().versions().stream())
            .distinct()
            .sorted(Versions.OLDEST_FIRST)
            .toList();
    Routing.Match first = matches.get(0);
    String cause =
        first.version().isEmpty()
            ? "The request names no API version. Name one in "
                + Versions.ways(first.endpoint().api())
                + "."
            : "This address has no API version \"" + first.version() + "\".";
    return Reply.problem(
        Problem.of(404, cause + " Available versions: " + String.join(", ", available) + ".")
            .with("versions", available));
  }

  private static Reply<?> withoutAction(String verb, List<Routing.Match> served) {
    String allowed = String.join(", ", verbs(served));
    Reply<?> reply =
        verb.equals("OPTIONS")
            ? Reply.noContent()
            : Reply.methodNotAllowed()
                .detail("This address does not take " + verb + ". It takes " + allowed + ".");
    return reply.header("Allow", allowed);
  }

  private static Set<String> verbs(List<Routing.Match> matches) {
    Set<String> verbs = new TreeSet<>(Set.of("OPTIONS"));
    matches.forEach(match -> verbs.add(match.entry().route().verb()));
    if (verbs.contains("GET")) {
      verbs.add("HEAD");
    }
    return verbs;
  }

  private @Nullable Routing miss(RequestPath path) {
    for (Territory territory : territories.candidates(path)) {
      if (path.text().length() > longestPath || territory.pattern().match(path) != null) {
        return new Routing.Answer(territory.endpoint(), noRoute());
      }
    }
    return null;
  }

  /**
   * Returns the endpoint whose error shape suits a request that no route matches. There must be a
   * route.
   */
  public EndpointModel nearest(ServerRequest request) {
    List<RouteEntry> candidates = routes.candidates(RequestPath.of(request.path()));
    return (candidates.isEmpty() ? entries : candidates).get(0).action().endpoint();
  }

  public static Reply<?> noRoute() {
    return Reply.notFound().detail("No route matches this path.");
  }

  private record Territory(PathPattern pattern, EndpointModel endpoint) {}
}
