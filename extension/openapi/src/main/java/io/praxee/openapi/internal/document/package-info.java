/** Turns the contract into OpenAPI 3.1. */
@NullMarked
package io.praxee.openapi.internal.document;

import org.jspecify.annotations.NullMarked;
