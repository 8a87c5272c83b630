package io.praxee.core.internal.store;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Min;
import java.time.Duration;

/** The settings under {@code praxee.store}. */
public record StoreSettings(
    @Doc("The bytes that each space of the store may take in memory.")
        @Default("67108864")
        @Min(1024)
        long memory,
    @Doc("How long an entry must have been unused before a full store in memory drops it.")
        @Default("PT10M")
        Duration minIdle,
    @Doc("How long a node may be silent before its operations and requests count as lost.")
        @Default("PT15S")
        Duration lease) {}
