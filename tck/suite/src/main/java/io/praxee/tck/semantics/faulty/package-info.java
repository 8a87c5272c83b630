/** Contracts that misuse patches, conditions, operations, idempotency keys and rate limits. */
@NullMarked
package io.praxee.tck.semantics.faulty;

import org.jspecify.annotations.NullMarked;
