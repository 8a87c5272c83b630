package io.praxee.core.internal.lifecycle;

import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.core.internal.http.Proxies;
import java.time.Duration;
import java.util.function.Function;

/**
 * What all of an application's requests share.
 *
 * @param mode the application's mode
 * @param proxies finds a request's origin
 * @param observers who hears of requests
 * @param current which request a thread works for
 * @param hrefs gives the builder of addresses for a request
 * @param includes runs one action inside the request of another
 * @param asyncTimeout how long to wait for an action's {@code CompletionStage}
 */
public record Facilities(
    Mode mode,
    Proxies proxies,
    Observers observers,
    CurrentExchange current,
    Function<ActiveExchange, Hrefs> hrefs,
    Includes includes,
    Duration asyncTimeout) {}
