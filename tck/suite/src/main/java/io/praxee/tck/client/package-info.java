/** The typed client, against a server of the same interfaces. */
@NullMarked
package io.praxee.tck.client;

import org.jspecify.annotations.NullMarked;
