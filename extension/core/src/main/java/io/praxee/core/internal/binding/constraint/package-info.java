/** Jakarta Validation's built-in constraints, compiled to plain predicates. */
@NullMarked
package io.praxee.core.internal.binding.constraint;

import org.jspecify.annotations.NullMarked;
