package io.praxee.model;

import io.praxee.Api;
import java.util.Optional;
import java.util.Set;

/** What an {@link Api} annotation declares, or its defaults. Endpoints of one API share it. */
public interface ApiModel {
  /** Returns the title, which may be empty. */
  String title();

  /** Returns the description, which may be empty. */
  String description();

  /** Returns the base path, which is empty or starts with a slash. */
  String basePath();

  /** Returns the version of a request that names none. */
  Optional<String> defaultVersion();

  /** Returns the ways in which a client may name a version. */
  Set<Api.VersionBy> versionBy();
}
