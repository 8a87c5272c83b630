/** The types that are one piece of text on the wire, and exactly which texts they accept. */
@NullMarked
package io.praxee.core.internal.binding.scalar;

import org.jspecify.annotations.NullMarked;
