/** The binder and the writer against Yasson, Hibernate Validator and Jackson, with no server. */
@NullMarked
package io.praxee.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
