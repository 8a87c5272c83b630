/** The cost of a page, by its place in a large table. */
@NullMarked
package io.praxee.benchmarks.paging;

import org.jspecify.annotations.NullMarked;
