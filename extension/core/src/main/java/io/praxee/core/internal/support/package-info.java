/** Small tools that several features of the core share. */
@NullMarked
package io.praxee.core.internal.support;

import org.jspecify.annotations.NullMarked;
