package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import io.praxee.schema.Shape;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Builds decoders from schemas, and reports what cannot be read. It is not thread-safe. */
public final class Decoders {
  private static final Decoder NEVER =
      (kind, source, reading) -> {
        source.skip();
        return reading.fail(Cause.INVALID.with());
      };

  private final Facilities facilities;
  private final Flaws flaws;
  private final IdentityHashMap<Shape, Decoder> named = new IdentityHashMap<>();
  private final List<Runnable> whenComplete = new ArrayList<>();

  public Decoders(Facilities facilities, Flaws flaws) {
    this.facilities = facilities;
    this.flaws = flaws;
  }

  public SlotDecoder decoder(Slot slot, String place) {
    return completed(slot(slot, place));
  }

  /** Returns a member as a field with that name and origin. */
  public Field field(Member member, String name, In in) {
    return completed(fieldOf(member, name, in));
  }

  /** Defaults are tried last, as one may be of a type whose decoder is still being built. */
  private <T> T completed(T result) {
    whenComplete.forEach(Runnable::run);
    whenComplete.clear();
    return result;
  }

  private SlotDecoder slot(Slot slot, String place) {
    if (!(slot.shape() instanceof AnyShape any && any.handling() == AnyShape.Handling.JSONB)) {
      for (Annotation unfit : slot.constraints().unfit()) {
        flaws.add(
            place,
            "@"
                + unfit.annotationType().getSimpleName()
                + " does not apply to "
                + slot.type().raw().getSimpleName()
                + ". Remove it, or use a constraint that does.");
      }
    }
    SlotDecoder decoder = new SlotDecoder(slot, shape(slot.shape(), place), facilities);
    if (slot.fallback() != null && !(slot.shape() instanceof AnyShape)) {
      whenComplete.add(() -> tryDefault(decoder, place));
    }
    return decoder;
  }

  private void tryDefault(SlotDecoder decoder, String place) {
    Reading reading = new Reading(facilities, Circumstances.NONE, false);
    if (decoder.readFallback(reading) == Outcome.FAILED) {
      InputError error = reading.problem().errors().get(0);
      flaws.add(
          place,
          "Its @Default is not a valid value"
              + (error.pointer().isEmpty() ? "" : " at " + error.pointer())
              + ". "
              + error.detail());
    }
  }

  private Decoder shape(Shape shape, String place) {
    Decoder known = named.get(shape);
    if (known != null) {
      return known;
    }
    if (shape instanceof ScalarType scalar) {
      return new ScalarDecoder(scalar);
    }
    if (shape instanceof StructShape struct) {
      return struct(struct, place);
    }
    if (shape instanceof UnionShape union) {
      Map<String, Decoder> variants = new LinkedHashMap<>();
      named.put(union, new UnionDecoder(union.discriminator(), variants));
      union.structs().forEach((name, variant) -> variants.put(name, shape(variant, place)));
      return shape(union, place);
    }
    if (shape instanceof ListShape list) {
      SlotDecoder items = slot(list.items(), place);
      return list.container()
          .<Decoder>map(container -> new ListDecoder(list, items, container))
          .orElseGet(() -> unreadable(place, list.type(), "Use a List, a Set or an array."));
    }
    if (shape instanceof MapShape map) {
      return map(map, place);
    }
    return shape instanceof AnyShape any ? any(any, place) : Decoders::upload;
  }

  private Decoder map(MapShape map, String place) {
    boolean sorted = !map.type().isAssignableFrom(LinkedHashMap.class);
    if (sorted
        && !(map.type().isAssignableFrom(TreeMap.class)
            && Comparable.class.isAssignableFrom(map.keys().type().raw()))) {
      return unreadable(place, map.type(), "Use a Map.");
    }
    return new MapDecoder(slot(map.keys(), place), slot(map.values(), place), sorted);
  }

  private Decoder any(AnyShape any, String place) {
    Class<?> raw =
        (Class<?>)
            (any.type() instanceof ParameterizedType generic ? generic.getRawType() : any.type());
    return switch (any.handling()) {
      case PLAIN ->
          (kind, source, reading) ->
              Objects.requireNonNullElse(Plain.of(source.tree()), Outcome.NULL);
      case INPUT ->
          (kind, source, reading) ->
              new TreeInput(source.tree(), source.dialect(), reading.report.here(), reading);
      case JSONB ->
          isForeignToJsonb(raw)
              ? unreadable(place, raw, "Add a Converter for it.")
              : new JsonbDecoder(any.type());
      case ABSTRACT ->
          unreadable(
              place,
              raw,
              InputStream.class.isAssignableFrom(raw)
                  ? "Use Upload."
                  : "Use a record, a bean or a sealed type of them, or add a Converter for it.");
    };
  }

  private static boolean isForeignToJsonb(Class<?> type) {
    return type.getName().startsWith("java.")
        && type != java.net.URL.class
        && !java.util.Calendar.class.isAssignableFrom(type)
        && !java.util.Date.class.isAssignableFrom(type);
  }

  private static Object upload(Source.Kind kind, Source source, Reading reading) {
    return source.tree() instanceof Node.File file
        ? file.upload()
        : reading.fail(Cause.EXPECTED_FILE.with());
  }

  private Decoder struct(StructShape struct, String place) {
    if (!struct.layout().canCreate()
        || (!struct.type().isRecord() && struct.members().stream().allMatch(Member::readOnly))) {
      return unreadable(
          place,
          struct.type(),
          "Make it a record, give it a constructor without parameters and setters, or a @JsonbCreator, or add a Converter for it.");
    }
    StructDecoder decoder = new StructDecoder(struct);
    named.put(struct, decoder);
    List<Field> fields =
        struct.members().stream()
            .map(member -> fieldOf(member, member.name(), In.PAYLOAD))
            .toList();
    decoder.complete(
        new Assembler(
            struct, new Siblings(fields, struct.rules(), struct.name(), flaws), In.PAYLOAD));
    return decoder;
  }

  private Field fieldOf(Member member, String name, In in) {
    Slot slot = member.schema();
    boolean noDefault = slot.fallback() == null;
    String place = member.property().owner().getSimpleName() + "." + member.javaName();
    return new Field(
        name,
        in,
        member.readOnly() && noDefault
            ? new SlotDecoder(slot, NEVER, facilities)
            : slot(slot, place),
        member.readOnly(),
        member.property().position() < 0
            && noDefault
            && (slot.wrapper() == Wrapper.NONE || member.readOnly()),
        CustomConstraints.of(member));
  }

  private Decoder unreadable(String place, Class<?> type, String remedy) {
    flaws.add(place, type.getSimpleName() + " cannot be read from a request. " + remedy);
    return NEVER;
  }
}
