package io.praxee.core.internal.routing;

import io.praxee.Api;
import io.praxee.core.internal.http.AcceptHeader;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.model.ApiModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which a request names an API version, and the order of versions. */
public final class Versions {
  public static final String HEADER = "X-Api-Version";
  public static final String QUERY_KEY = "api_version";

  /** Compares runs of digits as numbers, so that 10 follows 9. */
  public static final Comparator<String> OLDEST_FIRST =
      Comparator.comparing(Versions::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final String QUERY_START = QUERY_KEY + "=";

  private Versions() {}

  /** Returns the version named anywhere but in the path, else the default, else empty text. */
  static String requested(ApiModel api, ServerRequest request) {
    Set<Api.VersionBy> ways = api.versionBy();
    String version = ways.contains(Api.VersionBy.HEADER) ? request.header(HEADER).strip() : "";
    if (version.isEmpty() && ways.contains(Api.VersionBy.QUERY)) {
      version = inQuery(request.rawQuery());
    }
    if (version.isEmpty() && ways.contains(Api.VersionBy.MEDIA_TYPE)) {
      version = new AcceptHeader(request.header("Accept")).version().orElse("");
    }
    return version.isEmpty() ? api.defaultVersion().orElse("") : version;
  }

  /** Returns the headers that can name a version, as a value for {@code Vary}. */
  static String vary(ApiModel api) {
    boolean header = api.versionBy().contains(Api.VersionBy.HEADER);
    if (api.versionBy().contains(Api.VersionBy.MEDIA_TYPE)) {
      return header ? HEADER + ", Accept" : "Accept";
    }
    return header ? HEADER : "";
  }

  /** Tells a client how to name a version. */
  static String ways(ApiModel api) {
    return api.versionBy().stream()
        .map(
            way ->
                switch (way) {
                  case PATH -> "the path";
                  case HEADER -> "the " + HEADER + " header";
                  case QUERY -> "the " + QUERY_KEY + " parameter";
                  case MEDIA_TYPE -> "the Accept header";
                })
        .collect(Collectors.joining(" or "));
  }

  /** Returns a query without the version, which is no parameter of the action. */
  public static String withoutVersion(String rawQuery) {
    return rawQuery.contains(QUERY_START)
        ? Arrays.stream(rawQuery.split("&", -1))
            .filter(pair -> !pair.startsWith(QUERY_START))
            .collect(Collectors.joining("&"))
        : rawQuery;
  }

  /** Two different values are joined, so that they name no version rather than either. */
  private static String inQuery(String rawQuery) {
    if (!rawQuery.contains(QUERY_START)) {
      return "";
    }
    return Arrays.stream(rawQuery.split("&", -1))
        .filter(pair -> pair.startsWith(QUERY_START))
        .map(pair -> pair.substring(QUERY_START.length()))
        .map(raw -> Objects.requireNonNullElse(PercentCoding.decode(raw), raw).strip())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String padded(String version) {
    return DIGITS
        .matcher(version)
        .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
  }
}
