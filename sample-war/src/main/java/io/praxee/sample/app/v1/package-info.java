/** The controllers of version 1. */
@NullMarked
package io.praxee.sample.app.v1;

import org.jspecify.annotations.NullMarked;
