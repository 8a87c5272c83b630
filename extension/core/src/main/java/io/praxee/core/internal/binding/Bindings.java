package io.praxee.core.internal.binding;

import io.praxee.Converter;
import io.praxee.Format;
import io.praxee.core.internal.binding.fault.Languages;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.core.internal.support.Mistakes;
import jakarta.json.bind.Jsonb;
import jakarta.validation.Validator;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes an application's {@link Binding}. */
public final class Bindings {
  private Bindings() {}

  /** The validator and JSON-B are asked for only when a request first needs them. */
  public static Binding create(
      BindingSettings settings,
      Map<Class<?>, Converter<?>> converters,
      List<Format> formats,
      Supplier<Validator> validator,
      Supplier<Jsonb> jsonb,
      ClassLoader loader,
      Mistakes mistakes) {
    Scalars scalars =
        new Scalars(converters, zone(settings, mistakes), settings.limits().numberLength());
    return new ApplicationBinding(
        settings,
        new Codecs(scalars, settings.limits(), new Languages(loader), validator, jsonb),
        new Syntaxes(formats, mistakes),
        mistakes);
  }

  private static ZoneId zone(BindingSettings settings, Mistakes mistakes) {
    try {
      return ZoneId.of(settings.input().timeZone());
    } catch (DateTimeException unknown) {
      mistakes.add(
          "praxee.input.time-zone",
          "\""
              + settings.input().timeZone()
              + "\" is no time zone. Use one such as UTC or Europe/Lisbon.");
      return ZoneOffset.UTC;
    }
  }
}
