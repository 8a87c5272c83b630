package io.praxee.event;

import io.praxee.Exchange;

/**
 * A request has been routed to an action, and no callback has run yet.
 *
 * @param exchange the request
 */
public record RequestStarted(Exchange exchange) {}
