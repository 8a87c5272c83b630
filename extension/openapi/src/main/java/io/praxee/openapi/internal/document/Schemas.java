package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;
import static io.praxee.openapi.internal.tree.Trees.unlessEmpty;

import io.praxee.RequiredIf;
import io.praxee.openapi.internal.document.Components.Component;
import io.praxee.openapi.internal.document.Components.Form;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Attribute;
import io.praxee.schema.Constraints;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the binder's schemas as JSON Schema, for one direction. */
record Schemas(Components components, Direction direction) {
  /** Returns the schema of a place in a body, where null can be written. */
  Map<String, Object> of(Schema schema) {
    Map<String, Object> written = ofShape(schema);
    boolean nullable =
        schema.nullable()
            || (direction == Direction.MERGE_PATCH && schema.defaultValue().isPresent());
    if (nullable && written.containsKey("$ref")) {
      written = object("anyOf", List.of(written, object("type", "null")));
    } else if (nullable && written.containsKey("type")) {
      written.put("type", List.of(written.get("type"), "null"));
      if (written.containsKey("const")) {
        written.put("enum", List.of(written.remove("const")));
      }
      written.computeIfPresent(
          "enum",
          (keyword, values) ->
              Arrays.asList(
                  Arrays.copyOf(Trees.asList(values).toArray(), Trees.asList(values).size() + 1)));
    }
    return withDefault(schema, written);
  }

  /** Returns the schema of a parameter or a whole body, which is absent rather than null. */
  Map<String, Object> withoutNull(Schema schema) {
    return withDefault(schema, ofShape(schema));
  }

  static Map<String, Object> binary() {
    return object("type", "string", "format", "binary");
  }

  private Map<String, Object> withDefault(Schema schema, Map<String, Object> written) {
    schema
        .defaultValue()
        .filter(value -> direction.isInput() && direction != Direction.MERGE_PATCH)
        .ifPresent(value -> written.put("default", value));
    return written;
  }

  private Map<String, Object> ofShape(Schema schema) {
    Shape shape = schema.shape();
    Constraints constraints = schema.constraints();
    if (direction == Direction.MERGE_PATCH && shape instanceof Shape.Sequence) {
      // A merge patch replaces a list as a whole.
      return new Schemas(components, Direction.OPEN_INPUT).ofShape(schema);
    }
    if (direction == Direction.MERGE_PATCH
        && (shape instanceof Shape.Dictionary || shape instanceof Shape.Union)) {
      return object("type", "object");
    }
    if (shape instanceof Shape.Scalar scalar) {
      return scalar(scalar, constraints);
    }
    if (shape instanceof Shape.Sequence sequence) {
      Map<String, Object> array =
          object(
              "type",
              "array",
              "items",
              of(sequence.items()),
              "uniqueItems",
              sequence.unique() ? true : null);
      Keywords.sizes(constraints, "Items", array);
      return array;
    }
    if (shape instanceof Shape.Dictionary dictionary) {
      Map<String, Object> map =
          object("type", "object", "additionalProperties", of(dictionary.values()));
      Map<String, Object> keys = ofShape(dictionary.keys());
      if ("string".equals(keys.get("type")) && keys.size() > 1) {
        map.put("propertyNames", keys);
      }
      Keywords.sizes(constraints, "Properties", map);
      return map;
    }
    if (shape instanceof Shape.Struct struct) {
      return struct(struct, List.of()).referFrom(object(), "$ref");
    }
    if (shape instanceof Shape.Union union) {
      return components
          .of(
              new Form(union, direction, List.of()),
              union.type(),
              union.name(),
              written -> describe(union, written))
          .referFrom(object(), "$ref");
    }
    if (shape instanceof Shape.File) {
      Map<String, Object> file = binary();
      Keywords.sizes(constraints, "Length", file);
      return file;
    }
    return object();
  }

  private static Map<String, Object> scalar(Shape.Scalar scalar, Constraints constraints) {
    Map<String, Object> written =
        object(
            "type",
            scalar.kind().name().toLowerCase(Locale.ROOT),
            "format",
            scalar.format().orElse(null),
            "enum",
            unlessEmpty(scalar.values()));
    switch (scalar.kind()) {
      case STRING -> Keywords.text(constraints, written);
      case INTEGER, NUMBER -> Keywords.number(constraints, written);
      case BOOLEAN -> Keywords.truth(constraints, written);
    }
    return written;
  }

  private Component struct(Shape.Struct struct, List<String> tag) {
    return components.of(
        new Form(struct, direction, tag),
        struct.type(),
        struct.name() + (direction == Direction.MERGE_PATCH ? "Patch" : ""),
        written -> describe(struct, tag, written));
  }

  private void describe(Shape.Struct struct, List<String> tag, Map<String, Object> written) {
    Map<String, Object> properties = object();
    List<String> required = new ArrayList<>();
    if (!tag.isEmpty()) {
      properties.put(tag.get(0), object("type", "string", "enum", List.of(tag.get(1))));
      required.add(tag.get(0));
    }
    for (Attribute attribute : struct.attributes()) {
      if (direction.carries(attribute)) {
        properties.put(attribute.name(), property(attribute));
      }
      if (direction.requires(attribute)) {
        required.add(attribute.name());
      }
    }
    Stream<String> rules =
        direction.isInput() ? struct.rules().stream().map(Rules::words) : Stream.of();
    written.putAll(
        object(
            "type",
            "object",
            "description",
            Rules.paragraphs(struct.description(), rules),
            "properties",
            properties,
            "required",
            unlessEmpty(required)));
    if (direction == Direction.INPUT) {
      Stream.concat(
              struct.attributes().stream().map(Attribute::name),
              struct.ignoredNames().stream().sorted())
          .forEach(
              name ->
                  properties.putIfAbsent(
                      name, object("description", "Ignored.", "readOnly", true)));
      written.put("additionalProperties", false);
    }
    if (direction.isInput() && direction != Direction.MERGE_PATCH) {
      Rules.addTo(struct, written);
    }
  }

  private Map<String, Object> property(Attribute attribute) {
    Map<String, Object> property = of(attribute.schema());
    Stream<String> rule =
        attribute
            .annotation(RequiredIf.class)
            .filter(any -> direction.isInput())
            .map(Rules::words)
            .stream();
    property.putAll(
        object(
            "description",
            Rules.paragraphs(attribute.description(), rule),
            "readOnly",
            attribute.readOnly() ? true : null,
            "writeOnly",
            attribute.writeOnly() ? true : null));
    return property;
  }

  private void describe(Shape.Union union, Map<String, Object> written) {
    List<Object> variants = new ArrayList<>();
    Map<String, Object> mapping = object();
    union
        .variants()
        .forEach(
            (value, struct) -> {
              Component variant = struct(struct, List.of(union.discriminator(), value));
              variants.add(variant.referFrom(object(), "$ref"));
              variant.referFrom(mapping, value);
            });
    written.putAll(
        object(
            "description",
            unlessEmpty(union.description()),
            "oneOf",
            variants,
            "discriminator",
            object("propertyName", union.discriminator(), "mapping", mapping)));
  }
}
