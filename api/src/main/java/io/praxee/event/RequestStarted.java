package io.praxee.event;

import io.praxee.Exchange;

/**
 * A request has been routed to an action, and no callback has run yet.
 *
 * <pre>{@code
 * void count(@Observes RequestStarted started) { inFlight.increment(); }
 * }</pre>
 *
 * @param exchange the request
 */
public record RequestStarted(Exchange exchange) {}
