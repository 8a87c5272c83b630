/** Runs an application for JUnit 5 tests. Start at {@link io.praxee.testing.PraxeeTest}. */
@NullMarked
package io.praxee.testing;

import org.jspecify.annotations.NullMarked;
