/** Field selection, filters, order and paging, on lists and on Jakarta Persistence. */
@NullMarked
package io.praxee.tck.query;

import org.jspecify.annotations.NullMarked;
