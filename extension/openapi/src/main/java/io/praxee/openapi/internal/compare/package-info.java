/** Finds the differences between two OpenAPI documents that would break a client. */
@NullMarked
package io.praxee.openapi.internal.compare;

import org.jspecify.annotations.NullMarked;
