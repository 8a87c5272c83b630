/** The server's MicroProfile services on generated resources. */
@NullMarked
package io.praxee.tck.microprofile;

import org.jspecify.annotations.NullMarked;
