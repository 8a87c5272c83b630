/**
 * CDI events about requests. One that nobody observes by its own type is never made. An observer
 * runs on the request's thread; if it throws, that is logged and the request goes on.
 */
@NullMarked
package io.praxee.event;

import org.jspecify.annotations.NullMarked;
