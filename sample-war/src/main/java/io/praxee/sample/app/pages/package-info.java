/** The controllers of the pages. */
@NullMarked
package io.praxee.sample.app.pages;

import org.jspecify.annotations.NullMarked;
