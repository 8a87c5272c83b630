/** The contestants that use Jakarta REST alone. They are deployed without Praxee. */
@NullMarked
package io.praxee.benchmarks.plain;

import org.jspecify.annotations.NullMarked;
