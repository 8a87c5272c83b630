/** Starts an application from {@code main()}, with no application server. */
@NullMarked
package io.praxee.embedded;

import org.jspecify.annotations.NullMarked;
