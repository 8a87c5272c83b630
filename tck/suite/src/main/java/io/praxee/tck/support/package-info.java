/** What the tests are written with, and what a runner supplies to them. */
@NullMarked
package io.praxee.tck.support;

import org.jspecify.annotations.NullMarked;
