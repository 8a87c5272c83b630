/** Starts the contestants, puts them under load, and prints Markdown tables. */
@NullMarked
package io.praxee.benchmarks.driver;

import org.jspecify.annotations.NullMarked;
