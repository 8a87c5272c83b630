package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Languages;
import jakarta.json.bind.Jsonb;
import jakarta.validation.Validator;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What all of an application's requests share.
 *
 * @param decoders gives the decoder of a class that is known only at run time
 */
public record Facilities(
    Limits limits,
    Languages languages,
    Supplier<Validator> validator,
    Supplier<Jsonb> jsonb,
    Function<Class<?>, SlotDecoder> decoders) {}
