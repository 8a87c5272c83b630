/** Version 1: the RealWorld API, as its front ends expect it. */
@Errors(RealWorldErrors.class)
@IgnoreUnknownAttributes
@JsonbDateFormat("uuuu-MM-dd'T'HH:mm:ss.SSSXXX")
@NullMarked
package io.praxee.sample.design.v1;

import io.praxee.Errors;
import io.praxee.IgnoreUnknownAttributes;
import jakarta.json.bind.annotation.JsonbDateFormat;
import org.jspecify.annotations.NullMarked;
