package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the endpoints of one API share. It usually stands on their package, where it also covers the
 * packages below.
 *
 * <pre>{@code
 * @Api(title = "Blog", basePath = "/api", defaultVersion = "1")
 * package com.acme.design;
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface Api {
  /** The name of the API in its documentation. */
  String title() default "";

  /** A description in Markdown. */
  String description() default "";

  /** The path before every route, including those that escape their prefix. It may capture. */
  String basePath() default "";

  /** A record of parameters that every action takes, such as the captures of the base path. */
  Class<?> baseParams() default void.class;

  /** The version of a request that names none. Without it such a request gets 404. */
  String defaultVersion() default "";

  /** How a client may name a version. Where it uses several ways, the first constant wins. */
  VersionBy[] versionBy() default {VersionBy.HEADER, VersionBy.QUERY};

  /** A way to name a version. */
  enum VersionBy {
    /** A segment after the base path: {@code /api/v2/posts}. */
    PATH,
    /** {@code X-Api-Version: 2}. */
    HEADER,
    /** {@code ?api_version=2}. */
    QUERY,
    /** {@code Accept: application/vnd.acme.v2+json}, or a {@code version=2} parameter there. */
    MEDIA_TYPE
  }
}
