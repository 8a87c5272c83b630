/** Starts Jakarta REST for a WAR that has no {@code Application} class. */
@NullMarked
package io.praxee.cdi.internal.servlet;

import org.jspecify.annotations.NullMarked;
