/** The data that every contestant serves. */
@NullMarked
package io.praxee.benchmarks.work;

import org.jspecify.annotations.NullMarked;
