/** The one binder: it converts and validates the values of any source in a single pass. */
@NullMarked
package io.praxee.core.internal.binding.read;

import org.jspecify.annotations.NullMarked;
