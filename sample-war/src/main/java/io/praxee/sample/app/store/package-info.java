/** The blog's data, on Jakarta Persistence. Callers bring the transaction. */
@NullMarked
package io.praxee.sample.app.store;

import org.jspecify.annotations.NullMarked;
