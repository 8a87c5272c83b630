/** The embedded server's workings. Not for use by applications. */
@NullMarked
package io.praxee.embedded.internal;

import org.jspecify.annotations.NullMarked;
