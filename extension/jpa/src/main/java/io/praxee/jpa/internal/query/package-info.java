/** Turns a query into JPQL, and its rows into representations. */
@NullMarked
package io.praxee.jpa.internal.query;

import org.jspecify.annotations.NullMarked;
