package io.praxee.testing;

import io.praxee.Privileged;
import io.praxee.client.internal.Json;
import io.praxee.schema.Attribute;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a reply's JSON departs from its schema. Further attributes are allowed, as OpenAPI
 * allows them.
 *
 * @param partial whether a selection may have left out required attributes
 */
record Conformance(boolean partial) {

  Stream<String> breaches(Schema schema, @Nullable Object plain, String at) {
    Shape shape = schema.shape();
    if (shape instanceof Shape.Any) {
      return Stream.empty();
    }
    if (plain == null) {
      return unless(schema.nullable(), at, "is null");
    }
    if (shape instanceof Shape.Scalar scalar) {
      return scalar(schema, scalar, plain, at);
    }
    if (shape instanceof Shape.File) {
      return unless(plain instanceof String, at, "is no file name");
    }
    if (shape instanceof Shape.Sequence list) {
      return plain instanceof List<?> items
          ? Stream.concat(
              size(schema, items.size(), at),
              IntStream.range(0, items.size())
                  .boxed()
                  .flatMap(i -> breaches(list.items(), items.get(i), at + "/" + i)))
          : unless(false, at, "is no list");
    }
    if (!(plain instanceof Map<?, ?> object)) {
      return unless(false, at, "is no object");
    }
    if (shape instanceof Shape.Dictionary map) {
      return Stream.concat(
          size(schema, object.size(), at),
          object.entrySet().stream()
              .flatMap(
                  entry -> {
                    String place = Json.below(at, entry.getKey());
                    return Stream.concat(
                        unless(
                            Bounds.allow(map.keys(), entry.getKey().toString()),
                            place,
                            "is no valid key"),
                        breaches(map.values(), entry.getValue(), place));
                  }));
    }
    Shape.Struct struct =
        shape instanceof Shape.Union union
            ? union.variants().get(String.valueOf(object.get(union.discriminator())))
            : (Shape.Struct) shape;
    return struct == null
        ? unless(false, at, "is no known variant")
        : struct.attributes().stream().flatMap(attribute -> member(attribute, object, at));
  }

  private Stream<String> member(Attribute attribute, Map<?, ?> object, String at) {
    String place = Json.below(at, attribute.name());
    if (object.containsKey(attribute.name())) {
      return breaches(attribute.schema(), object.get(attribute.name()), place);
    }
    return unless(
        partial
            || !attribute.required()
            || attribute.writeOnly()
            || attribute.annotation(Privileged.class).isPresent(),
        place,
        "is missing");
  }

  private static Stream<String> scalar(
      Schema schema, Shape.Scalar scalar, Object plain, String at) {
    boolean ofKind =
        switch (scalar.kind()) {
          case STRING -> plain instanceof String;
          case BOOLEAN -> plain instanceof Boolean;
          case INTEGER, NUMBER -> plain instanceof BigDecimal;
        };
    if (!ofKind) {
      return unless(false, at, "is no " + scalar.kind().name().toLowerCase(Locale.ROOT));
    }
    String text = CheckedRoute.text(plain);
    return unless(
        Bounds.allow(schema, text) && (scalar.values().isEmpty() || scalar.values().contains(text)),
        at,
        "breaks its format or a constraint");
  }

  private static Stream<String> size(Schema schema, int size, String at) {
    return unless(Bounds.allowSize(schema, size), at, "has the size " + size);
  }

  private static Stream<String> unless(boolean holds, String at, String otherwise) {
    return holds ? Stream.empty() : Stream.of((at.isEmpty() ? "The body" : at) + " " + otherwise);
  }
}
