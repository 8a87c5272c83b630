/** Puts our operations in the document of a server that has MicroProfile OpenAPI. */
@NullMarked
package io.praxee.openapi.internal.microprofile;

import org.jspecify.annotations.NullMarked;
