/**
 * Stand-ins for a server's persistence, transactions and stateless beans. Not for use by
 * applications.
 */
@NullMarked
package io.praxee.embedded.jpa.internal;

import org.jspecify.annotations.NullMarked;
