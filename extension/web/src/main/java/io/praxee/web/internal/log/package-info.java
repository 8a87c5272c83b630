/** The request log, and the filter that keeps secrets out of it. */
@NullMarked
package io.praxee.web.internal.log;

import org.jspecify.annotations.NullMarked;
