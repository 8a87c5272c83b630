/** The shared store in a database. */
@NullMarked
package io.praxee.jpa.internal.store;

import org.jspecify.annotations.NullMarked;
