/** Praxee's page. */
@NullMarked
package io.praxee.benchmarks.page;

import org.jspecify.annotations.NullMarked;
