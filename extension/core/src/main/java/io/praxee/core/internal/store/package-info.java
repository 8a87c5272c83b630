/** The state that nodes share, and how a node shows that it still works on an entry. */
@NullMarked
package io.praxee.core.internal.store;

import org.jspecify.annotations.NullMarked;
