package io.praxee.core.internal.boot;

import io.praxee.core.internal.beans.Beans;
import io.praxee.core.internal.lifecycle.CurrentExchange;
import io.praxee.core.internal.lifecycle.Observers;
import jakarta.json.bind.Jsonb;
import jakarta.validation.Validator;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;

/**
 * What a container, or a build tool in its place, gives to {@link Boot}.
 *
 * @param config the application's configuration
 * @param loader the loader of its classes
 * @param beans its beans
 * @param validator checks custom constraints, and is asked for only if there are any
 * @param jsonb reads and writes types outside the schema model, and is asked for only if there are
 *     any
 * @param observers who hears of requests
 * @param current which request a thread works for
 */
public record Platform(
    Config config,
    ClassLoader loader,
    Beans beans,
    Supplier<Validator> validator,
    Supplier<Jsonb> jsonb,
    Observers observers,
    CurrentExchange current) {}
