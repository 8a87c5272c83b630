package io.praxee.jpa.internal.store;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.Optional;

/** The settings under {@code praxee.database-store}. */
public record DatabaseSettings(
    @Doc(
            "The JNDI name or the bean name of the data source. By default it is the server's default one.")
        Optional<String> dataSource,
    @Doc("What keeps this application's entries apart from those of others in the same database.")
        @Default("default")
        String namespace,
    @Doc("Whether missing tables are created.") @Default("true") boolean createSchema,
    @Doc("How long a request waits for the database before it gets 503.") @Default("PT3S")
        Duration timeout,
    @Doc("The connections that the store uses at a time.") @Default("8") @Min(1) int connections) {}
