package io.praxee.sample.app;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Settings;
import jakarta.validation.constraints.Min;
import java.time.Duration;

/** The blog's own configuration. */
@Settings("blog")
public record BlogSettings(
    @Doc("Whether an empty blog is given a few articles.") @Default("false") boolean seed,
    @Doc("How long a login lasts.") @Default("P30D") Duration tokenLifetime,
    @Doc("The rounds of PBKDF2 for a new password.") @Default("210000") @Min(1)
        int passwordRounds) {}
