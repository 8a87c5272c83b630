package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.Api.VersionBy;
import io.praxee.model.ApiModel;
import io.praxee.model.EndpointModel;
import io.praxee.model.RouteModel;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a client of one document reaches an endpoint in that version.
 *
 * @param way null where the version need not be named
 */
record Versioning(String version, @Nullable VersionBy way) {
  static Versioning of(EndpointModel endpoint, String version) {
    ApiModel api = endpoint.api();
    if (endpoint.versions().isEmpty() || api.defaultVersion().equals(Optional.of(version))) {
      return new Versioning(version, null);
    }
    return new Versioning(
        version, api.versionBy().stream().min(Comparator.naturalOrder()).orElse(null));
  }

  String path(RouteModel route) {
    String path = way == VersionBy.PATH ? route.path(version) : route.path();
    return path.isEmpty() ? "/" : path;
  }

  Optional<Map<String, Object>> parameter() {
    if (way != VersionBy.HEADER && way != VersionBy.QUERY) {
      return Optional.empty();
    }
    boolean header = way == VersionBy.HEADER;
    return Optional.of(
        object(
            "name",
            header ? "X-Api-Version" : "api_version",
            "in",
            header ? "header" : "query",
            "description",
            "The version of the API.",
            "required",
            true,
            "schema",
            object("type", "string", "enum", List.of(version)),
            "example",
            version));
  }

  String mediaTypeSuffix() {
    return way == VersionBy.MEDIA_TYPE ? "; version=" + version : "";
  }
}
