/** Queries on each provider and database, held against the same queries on a list. */
@NullMarked
package io.praxee.jpa.query;

import org.jspecify.annotations.NullMarked;
