/** Writes values to any sink, as their schemas say. */
@NullMarked
package io.praxee.core.internal.binding.write;

import org.jspecify.annotations.NullMarked;
