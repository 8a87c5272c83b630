/** The contracts. They say what the API is; the controllers in {@code app} do the work. */
@Api(
    title = "Blog",
    description = "Users, articles, comments and tags.",
    basePath = "/api",
    defaultVersion = "1",
    versionBy = {VersionBy.PATH, VersionBy.HEADER, VersionBy.QUERY})
@NullMarked
package io.praxee.sample.design;

import io.praxee.Api;
import io.praxee.Api.VersionBy;
import org.jspecify.annotations.NullMarked;
