package io.praxee.core.internal.binding.write;

import io.praxee.Input;
import io.praxee.Upload;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.syntax.JsonSink;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Sink;
import io.praxee.schema.Shape;
import jakarta.json.bind.Jsonb;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds encoders from schemas. It is not thread-safe, but they are. */
public final class Encoders {
  private static final int ALL = Integer.MAX_VALUE;
  private static final Limits UNLIMITED =
      new Limits(ALL, ALL, ALL, ALL, Encoder.DEEPEST, ALL, ALL, ALL, ALL, ALL, ALL);

  private final Function<Class<?>, Encoder> byClass;
  private final Supplier<Jsonb> jsonb;
  private final IdentityHashMap<Shape, Encoder> named = new IdentityHashMap<>();

  /** {@code byClass} gives the encoder of a class that is known only from a value. */
  public Encoders(Function<Class<?>, Encoder> byClass, Supplier<Jsonb> jsonb) {
    this.byClass = byClass;
    this.jsonb = jsonb;
  }

  public Encoder encoder(Shape shape) {
    Encoder known = named.get(shape);
    if (known != null) {
      return known;
    }
    if (shape instanceof ScalarType scalar) {
      return scalar(scalar);
    }
    if (shape instanceof StructShape struct) {
      return struct(struct);
    }
    if (shape instanceof UnionShape union) {
      return union(union);
    }
    if (shape instanceof ListShape list) {
      return new ListEncoder(encoder(list.items().shape()), list.items().wrapper());
    }
    if (shape instanceof MapShape map) {
      return new MapEncoder(
          (ScalarType) map.keys().shape(), encoder(map.values().shape()), map.values().wrapper());
    }
    if (shape instanceof AnyShape any) {
      return any(any);
    }
    return (upload, sink, view, depth) -> sink.text(((Upload) upload).fileName());
  }

  private static Encoder scalar(ScalarType type) {
    if (type.isVerbatim()) {
      return (value, sink, view, depth) -> sink.text((String) value);
    }
    if (type.isIsoInstant()) {
      return (value, sink, view, depth) -> sink.instant((Instant) value);
    }
    if (type.kind() == Shape.Scalar.Kind.INTEGER
        && (type.type() == Long.class || type.type() == Integer.class)) {
      return (value, sink, view, depth) -> sink.number(((Number) value).longValue());
    }
    return switch (type.kind()) {
      case STRING -> (value, sink, view, depth) -> sink.text(type.text(value));
      case INTEGER, NUMBER -> (value, sink, view, depth) -> sink.number(type.text(value));
      case BOOLEAN -> (value, sink, view, depth) -> sink.truth((Boolean) value);
    };
  }

  private StructEncoder struct(StructShape struct) {
    StructEncoder encoder = new StructEncoder();
    named.put(struct, encoder);
    encoder.complete(
        struct.members().stream()
            .filter(member -> !member.writeOnly())
            .map(
                member ->
                    new StructEncoder.Entry(
                        JsonSink.name(member.name()),
                        member.property(),
                        member.schema().wrapper(),
                        member.writesNull(),
                        Privileges.neededFor(member),
                        encoder(member.schema().shape())))
            .toList());
    return encoder;
  }

  private Encoder union(UnionShape union) {
    List<UnionEncoder.Variant> variants = new ArrayList<>();
    Encoder encoder = new UnionEncoder(JsonSink.name(union.discriminator()), variants);
    named.put(union, encoder);
    union
        .structs()
        .forEach(
            (name, variant) ->
                variants.add(
                    new UnionEncoder.Variant(
                        name, variant.type(), (StructEncoder) encoder(variant))));
    return encoder;
  }

  private Encoder any(AnyShape any) {
    return switch (any.handling()) {
      case PLAIN, ABSTRACT -> this::writeByClass;
      case INPUT ->
          (value, sink, view, depth) -> writeByClass(((Input) value).plain(), sink, view, depth);
      case JSONB ->
          (value, sink, view, depth) -> {
            String json =
                value instanceof jakarta.json.JsonValue
                    ? value.toString()
                    : jsonb.get().toJson(value, any.type());
            Plain.write(
                new JsonReader(json.getBytes(StandardCharsets.UTF_8), new Budget(UNLIMITED))
                    .document(),
                sink);
          };
    };
  }

  private void writeByClass(@Nullable Object wrapped, Sink sink, View view, int depth)
      throws IOException {
    Object value = Wrapper.OPTIONAL.unwrap(wrapped);
    if (value == null) {
      sink.nothing();
    } else if (value.getClass() == Object.class) {
      sink.beginObject();
      sink.endObject();
    } else {
      byClass.apply(value.getClass()).write(value, sink, view, Encoder.deeper(depth, value));
    }
  }
}
