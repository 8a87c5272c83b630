package io.praxee.event;

import io.praxee.Exchange;
import java.time.Duration;

/**
 * The response is ready to be sent, and can no longer be changed.
 *
 * <pre>{@code
 * void measure(@Observes RequestEnded ended) { timer(ended.status()).record(ended.duration()); }
 * }</pre>
 *
 * @param exchange the request
 * @param status the response's status
 * @param duration the time since {@link RequestStarted}
 */
public record RequestEnded(Exchange exchange, int status, Duration duration) {}
