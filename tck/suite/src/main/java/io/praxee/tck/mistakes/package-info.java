/** An application that cannot be deployed. */
@NullMarked
package io.praxee.tck.mistakes;

import org.jspecify.annotations.NullMarked;
