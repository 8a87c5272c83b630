/** The same page from a plain resource that calls jte itself. */
@NullMarked
package io.praxee.benchmarks.plainpage;

import org.jspecify.annotations.NullMarked;
