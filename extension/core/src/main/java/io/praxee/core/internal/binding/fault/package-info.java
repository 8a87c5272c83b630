/** What can be wrong with input, where it is, and how to say so in the client's language. */
@NullMarked
package io.praxee.core.internal.binding.fault;

import org.jspecify.annotations.NullMarked;
