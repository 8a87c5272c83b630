/** Puts an application together at deployment. */
@NullMarked
package io.praxee.core.internal.boot;

import org.jspecify.annotations.NullMarked;
