/** A request's way through the stages and their callbacks. */
@NullMarked
package io.praxee.core.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
