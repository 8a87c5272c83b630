package io.praxee.testing;

import io.praxee.Example;
import io.praxee.RequiredIf;
import io.praxee.model.ParameterModel;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.Optional;

/** A parameter or an attribute. */
record Spot(
    String name,
    Schema schema,
    boolean required,
    Optional<Example> example,
    Optional<RequiredIf> requiredIf) {

  static Spot of(ParameterModel parameter) {
    return new Spot(
        parameter.name(),
        parameter.schema(),
        parameter.required(),
        parameter.annotation(Example.class),
        parameter.annotation(RequiredIf.class));
  }

  static List<Spot> of(Shape.Struct struct) {
    return struct.attributes().stream()
        .filter(attribute -> !attribute.readOnly())
        .map(
            attribute ->
                new Spot(
                    attribute.name(),
                    attribute.schema(),
                    attribute.required(),
                    attribute.annotation(Example.class),
                    attribute.annotation(RequiredIf.class)))
        .toList();
  }

  static Spot unnamed(Schema schema) {
    return new Spot("", schema, true, Optional.empty(), Optional.empty());
  }

  /** Returns an item or a value of this list or map, which shares its name and its example. */
  Spot holding(Schema part) {
    return new Spot(name, part, true, example, Optional.empty());
  }
}
