/** The controllers of version 2. */
@NullMarked
package io.praxee.sample.app.v2;

import org.jspecify.annotations.NullMarked;
