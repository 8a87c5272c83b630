/**
 * What the other tests take for granted: that a runtime serves plain Jakarta REST with Praxee on
 * board.
 */
@NullMarked
package io.praxee.tck.runtime;

import org.jspecify.annotations.NullMarked;
