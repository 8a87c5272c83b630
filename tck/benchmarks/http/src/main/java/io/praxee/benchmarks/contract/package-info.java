/** The contestant that uses Praxee. */
@NullMarked
package io.praxee.benchmarks.contract;

import org.jspecify.annotations.NullMarked;
