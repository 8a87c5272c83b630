/** The shared store in the server's default database. */
@NullMarked
package io.praxee.tck.semantics.stored;

import org.jspecify.annotations.NullMarked;
