/** Queries that fail a deployment. */
@NullMarked
package io.praxee.tck.query.mistakes;

import org.jspecify.annotations.NullMarked;
