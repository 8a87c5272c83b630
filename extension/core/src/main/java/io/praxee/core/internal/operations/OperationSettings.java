package io.praxee.core.internal.operations;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Min;
import java.time.Duration;

/** The settings under {@code praxee.operations}. */
public record OperationSettings(
    @Doc("The operations that one node runs at a time.") @Default("4") @Min(1) int threads,
    @Doc("The operations that may wait on one node.") @Default("100") @Min(0) int queue,
    @Doc("How long the status of an operation is kept after its end.") @Default("PT24H")
        Duration lifetime) {}
