/** HTTP authentication. */
@NullMarked
package io.praxee.web.internal.auth;

import org.jspecify.annotations.NullMarked;
