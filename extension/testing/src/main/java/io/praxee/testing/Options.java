package io.praxee.testing;

import io.praxee.model.ActionModel;
import java.time.Duration;
import java.util.Map;
import java.util.function.Predicate;

/** What a test has set on its {@link ContractCheck}. */
record Options(
    long seed,
    int randomRequests,
    Duration timeout,
    Map<String, String> headers,
    Map<String, String> values,
    Predicate<ActionModel> chosen) {}
