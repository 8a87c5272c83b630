/** Paths, and the one place that decides which action a request is for. */
@NullMarked
package io.praxee.core.internal.routing;

import org.jspecify.annotations.NullMarked;
