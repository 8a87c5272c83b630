package io.praxee.core.internal.routing;

import io.praxee.Api;
import io.praxee.model.ApiModel;
import io.praxee.model.RouteModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A route with its whole path.
 *
 * @param verb the verb, or {@link #ANY}
 * @param name its name, or empty text
 * @param api the API whose base path it starts with
 * @param base that base path
 * @param rest what follows the base path and a version's segment
 * @param except the paths after the base path that it does not match
 * @param fixed the values that it supplies
 * @param formatSuffix whether a format's name may follow
 */
public record DeclaredRoute(
    String verb,
    String name,
    ApiModel api,
    PathPattern base,
    PathPattern rest,
    List<PathPattern> except,
    Map<String, String> fixed,
    boolean formatSuffix)
    implements RouteModel {
  public static final String ANY = "ANY";

  /** Returns the whole path, with the version's segment unless the version is empty. */
  public PathPattern whole(String version) {
    return start(version).then(rest);
  }

  /**
   * Returns the captures of a path under that version's segment, or null if it is not this route's.
   */
  public @Nullable Map<String, List<String>> match(String version, RequestPath path) {
    boolean excepted =
        except.stream().anyMatch(other -> start(version).then(other).match(path) != null);
    return excepted ? null : whole(version).match(path);
  }

  private PathPattern start(String version) {
    return version.isEmpty() || !takesVersionInPath() ? base : base.thenText("/v" + version);
  }

  public boolean takesVersionInPath() {
    return api.versionBy().contains(Api.VersionBy.PATH);
  }

  @Override
  public String path() {
    return path("");
  }

  @Override
  public String path(String version) {
    PathPattern whole = whole(version);
    return whole.isRoot() ? "/" : whole.template();
  }

  @Override
  public List<String> captures() {
    return Pattern.compile("\\{([^}]+)}")
        .matcher(path())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Override
  public Optional<String> pattern(String capture) {
    return whole("").patternOf(capture);
  }

  @Override
  public String toString() {
    return verb + " " + path();
  }
}
