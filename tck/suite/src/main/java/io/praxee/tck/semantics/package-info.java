/**
 * Creation, patches, conditional requests, downloads, links, operations, idempotency keys and rate
 * limits.
 */
@NullMarked
package io.praxee.tck.semantics;

import org.jspecify.annotations.NullMarked;
