/** From what an action or a callback returned to the status, headers and bytes that are sent. */
@NullMarked
package io.praxee.core.internal.reply;

import org.jspecify.annotations.NullMarked;
