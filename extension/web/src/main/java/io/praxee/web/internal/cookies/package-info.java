/** Reading, writing and sealing cookies. */
@NullMarked
package io.praxee.web.internal.cookies;

import org.jspecify.annotations.NullMarked;
