/** The shapes of values on the wire. Binding, writing and documentation all follow them. */
@NullMarked
package io.praxee.schema;

import org.jspecify.annotations.NullMarked;
