package io.praxee.core.internal.contract;

import io.praxee.Api;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.model.Annotated;
import io.praxee.model.ApiModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** An {@link Api} annotation, or its defaults. */
record DeclaredApi(
    String title,
    String description,
    String basePath,
    Optional<String> defaultVersion,
    Set<Api.VersionBy> versionBy)
    implements ApiModel {
  static Api annotationOf(Annotated endpoint) {
    return endpoint.annotation(Api.class).orElse(Defaults.class.getAnnotation(Api.class));
  }

  static DeclaredApi of(Api api, PathPattern base) {
    Set<Api.VersionBy> ways = EnumSet.noneOf(Api.VersionBy.class);
    ways.addAll(Arrays.asList(api.versionBy()));
    return new DeclaredApi(
        api.title(),
        api.description(),
        base.template(),
        Optional.of(api.defaultVersion()).filter(version -> !version.isEmpty()),
        Collections.unmodifiableSet(ways));
  }

  @Api
  private interface Defaults {}
}
