/** Field selection, filters, order and paging: their grammars, and their evaluation in memory. */
@NullMarked
package io.praxee.core.internal.query;

import org.jspecify.annotations.NullMarked;
