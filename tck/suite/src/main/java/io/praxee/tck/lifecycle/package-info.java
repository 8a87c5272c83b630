/** Stages, callbacks, shortcuts, rescues, and what an action can return. */
@NullMarked
package io.praxee.tck.lifecycle;

import org.jspecify.annotations.NullMarked;
