/** What makes plain resources fast on WildFly. */
@NullMarked
package io.praxee.benchmarks.cured;

import org.jspecify.annotations.NullMarked;
