/** Reads Java types into the schema model. */
@NullMarked
package io.praxee.core.internal.binding.schema;

import org.jspecify.annotations.NullMarked;
