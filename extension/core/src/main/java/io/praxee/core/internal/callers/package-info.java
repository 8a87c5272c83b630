/** What is kept for each caller: idempotency keys and rate limits. */
@NullMarked
package io.praxee.core.internal.callers;

import org.jspecify.annotations.NullMarked;
