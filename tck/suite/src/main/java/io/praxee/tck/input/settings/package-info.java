/** Input under other settings than the default ones, and mistakes in its declaration. */
@NullMarked
package io.praxee.tck.input.settings;

import org.jspecify.annotations.NullMarked;
