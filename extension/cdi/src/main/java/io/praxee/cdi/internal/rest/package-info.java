/**
 * Joins the router and the stages to Jakarta REST, and holds what differs between its
 * implementations.
 */
@NullMarked
package io.praxee.cdi.internal.rest;

import org.jspecify.annotations.NullMarked;
