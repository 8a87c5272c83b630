/** The OpenAPI documents, their browser and the routing table. */
@Api(
    title = "Shop <&>",
    description = "Books and *reviews*.",
    basePath = "/api",
    defaultVersion = "1",
    versionBy = {Api.VersionBy.PATH, Api.VersionBy.HEADER})
@NullMarked
package io.praxee.tck.openapi;

import io.praxee.Api;
import org.jspecify.annotations.NullMarked;
