/**
 * The parts of a {@link io.praxee.Query}, for contracts that limit them and stores that run them.
 */
@NullMarked
package io.praxee.query;

import org.jspecify.annotations.NullMarked;
