/** Controllers in the scopes that only an application server has. */
@NullMarked
package io.praxee.tck.container.server;

import org.jspecify.annotations.NullMarked;
