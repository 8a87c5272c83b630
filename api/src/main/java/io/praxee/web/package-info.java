/**
 * What controllers for browsers use. The module {@code praxee-web} implements it.
 *
 * <p>The interfaces are injectable into a bean of any scope. There they stand for the request of
 * the calling thread, as {@link io.praxee.Exchange} does. Typed values are kept as JSON, by JSON-B;
 * one that does not fit the type asked for is absent.
 */
@NullMarked
package io.praxee.web;

import org.jspecify.annotations.NullMarked;
