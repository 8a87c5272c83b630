/** Escaping, sanitising and words. */
@NullMarked
package io.praxee.views.internal.text;

import org.jspecify.annotations.NullMarked;
