/** Turns a request's raw input into an action's validated arguments, and results into bytes. */
@NullMarked
package io.praxee.core.internal.binding;

import org.jspecify.annotations.NullMarked;
