/** Validators, conditional requests and cache control, as RFC 9110 and RFC 9111 have them. */
@NullMarked
package io.praxee.core.internal.conditional;

import org.jspecify.annotations.NullMarked;
