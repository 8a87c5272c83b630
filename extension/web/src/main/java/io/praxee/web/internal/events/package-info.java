/** Server-sent events. */
@NullMarked
package io.praxee.web.internal.events;

import org.jspecify.annotations.NullMarked;
