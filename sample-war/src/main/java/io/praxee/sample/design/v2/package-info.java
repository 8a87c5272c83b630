/** Version 2: the same data with no envelopes, and with problem bodies for errors. */
@NullMarked
package io.praxee.sample.design.v2;

import org.jspecify.annotations.NullMarked;
