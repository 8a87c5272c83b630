package io.praxee.core.internal.binding;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Languages;
import io.praxee.core.internal.binding.read.Decoders;
import io.praxee.core.internal.binding.read.Facilities;
import io.praxee.core.internal.binding.read.SlotDecoder;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.binding.schema.SchemaReader;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.binding.write.Encoders;
import io.praxee.core.internal.support.Mistakes;
import jakarta.json.bind.Jsonb;
import jakarta.validation.Validator;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds decoders and encoders one at a time, and keeps those of classes met at run time. */
final class Codecs {
  private final Scalars scalars;
  private final Facilities facilities;
  private final Map<Class<?>, SchemaWriter> writers = new ConcurrentHashMap<>();
  private final Map<Class<?>, SlotDecoder> decoders = new ConcurrentHashMap<>();
  private Tools tools;

  Codecs(
      Scalars scalars,
      Limits limits,
      Languages languages,
      Supplier<Validator> validator,
      Supplier<Jsonb> jsonb) {
    this.scalars = scalars;
    this.facilities = new Facilities(limits, languages, validator, jsonb, this::decoder);
    this.tools = newTools();
  }

  synchronized <T> T build(Mistakes mistakes, Function<Tools, T> work) {
    T built = work.apply(tools);
    tools.flaws().moveTo(mistakes);
    return built;
  }

  SchemaWriter writer(Class<?> type) {
    SchemaWriter known = writers.get(type);
    return known != null
        ? known
        : late(writers, type, with -> with.writer(TypeUse.of(declared(type)), type.getName()));
  }

  private SlotDecoder decoder(Class<?> type) {
    SlotDecoder known = decoders.get(type);
    return known != null
        ? known
        : late(
            decoders,
            type,
            with ->
                with.decoders()
                    .decoder(
                        with.schemas().slot(TypeUse.of(type), null, type.getName()),
                        type.getName()));
  }

  private synchronized <T> T late(Map<Class<?>, T> cache, Class<?> type, Function<Tools, T> work) {
    Mistakes mistakes = new Mistakes();
    T built = build(mistakes, work);
    if (!mistakes.all().isEmpty()) {
      // The tools would remember the faulty type as done, and be silent about it next time.
      tools = newTools();
      mistakes.throwIfAny();
    }
    cache.put(type, built);
    return built;
  }

  /** Sees through proxies, the bodies of enum constants and the hidden subclasses of scalars. */
  private Class<?> declared(Class<?> type) {
    for (Class<?> candidate = type; candidate != null; candidate = candidate.getSuperclass()) {
      Optional<Class<?>> scalar =
          Stream.concat(Stream.of(candidate), Arrays.stream(candidate.getInterfaces()))
              .filter(one -> scalars.find(one) != null)
              .findFirst();
      if (scalar.isPresent()) {
        return scalar.get();
      }
    }
    boolean proxy =
        type.getName().contains("$HibernateProxy") || type.getName().contains("$$_Weld");
    return proxy ? declared(type.getSuperclass()) : type;
  }

  private Tools newTools() {
    Flaws flaws = new Flaws();
    return new Tools(
        new SchemaReader(scalars, facilities.limits(), flaws),
        new Decoders(facilities, flaws),
        new Encoders(type -> writer(type).encoder(), facilities.jsonb()),
        facilities,
        flaws);
  }

  /** What building takes. None of it may be used once the build is over. */
  record Tools(
      SchemaReader schemas,
      Decoders decoders,
      Encoders encoders,
      Facilities facilities,
      Flaws flaws) {
    SchemaWriter writer(TypeUse type, String place) {
      Slot slot = schemas.slot(type, null, place);
      return new SchemaWriter(slot, encoders.encoder(slot.shape()), facilities.languages());
    }
  }
}
