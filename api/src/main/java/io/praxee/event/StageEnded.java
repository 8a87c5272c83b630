package io.praxee.event;

import io.praxee.Exchange;
import java.time.Duration;

/**
 * A stage has ended with its callbacks, also by a shortcut or an exception.
 *
 * <pre>{@code
 * void measure(@Observes StageEnded ended) { timer(ended.stage()).record(ended.duration()); }
 * }</pre>
 *
 * @param exchange the request
 * @param stage the stage's name
 * @param duration how long it took
 */
public record StageEnded(Exchange exchange, String stage, Duration duration) {}
