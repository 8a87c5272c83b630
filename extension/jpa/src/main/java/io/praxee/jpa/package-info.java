/** Queries on Jakarta Persistence. */
@NullMarked
package io.praxee.jpa;

import org.jspecify.annotations.NullMarked;
