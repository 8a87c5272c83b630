package io.praxee.core.internal.binding.read;

import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.syntax.JsonSink;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;

/** Hands a value to JSON-B, once it has passed the limits, and the result to the validator. */
record JsonbDecoder(Type type) implements Decoder {
  @Override
  public Object read(Source.Kind kind, Source source, Reading reading) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      JsonSink sink = new JsonSink(json);
      Plain.write(source.tree(), sink);
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    jakarta.json.bind.Jsonb jsonb = reading.facilities.jsonb().get();
    Object value;
    try {
      value = jsonb.fromJson(json.toString(StandardCharsets.UTF_8), type);
    } catch (RuntimeException unreadable) {
      if (unreadable.getCause() instanceof ReplyException shortcut) {
        throw shortcut;
      }
      value = null;
    }
    if (value == null) {
      return reading.fail(Cause.UNREADABLE.with());
    }
    return value instanceof jakarta.json.JsonValue || CustomConstraints.checkOpaque(value, reading)
        ? value
        : Outcome.FAILED;
  }
}
