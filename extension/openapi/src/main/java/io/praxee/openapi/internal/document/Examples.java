package io.praxee.openapi.internal.document;

import io.praxee.Example;
import io.praxee.Input;
import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Attribute;
import io.praxee.schema.Constraints;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import jakarta.validation.Constraint;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Builds a value that a schema accepts. It gives none rather than one that might be refused. */
final class Examples {
  private static final int MOST_ITEMS = 10;

  /** Deeper than this only what is required is shown, so that a web of types stays readable. */
  private static final int FULL_DEPTH = 3;

  private final Direction direction;
  private final BiConsumer<String, String> mistakes;
  private final Set<Shape> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  Examples(Direction direction, BiConsumer<String, String> mistakes) {
    this.direction = direction;
    this.mistakes = mistakes;
  }

  /** Returns the example of a body. */
  Optional<Object> of(Schema schema) {
    return of(schema, "", "", Optional.empty());
  }

  /** Returns the example of a parameter or an attribute; the owner is for messages. */
  Optional<Object> of(Schema schema, String owner, String name, Optional<Example> given) {
    Shape shape = schema.shape();
    if (shape instanceof Shape.Scalar scalar) {
      ScalarExamples examples = new ScalarExamples(scalar, schema.constraints());
      if (given.isEmpty()) {
        return schema.defaultValue().or(() -> examples.generated(name));
      }
      Optional<Object> value = examples.accepted(given.get().value());
      if (value.isEmpty()) {
        mistakes.accept(
            owner + "." + name,
            "its type or constraints refuse @Example(\""
                + given.get().value()
                + "\"). Give a valid one.");
      }
      return value;
    }
    if (schema.constraints().annotations().stream().anyMatch(ScalarExamples::isCustom)) {
      return Optional.empty();
    }
    if (shape instanceof Shape.Sequence sequence) {
      return list(sequence, schema.constraints(), of(sequence.items(), owner, name, given));
    }
    if (given.isPresent()) {
      mistakes.accept(
          owner + "." + name,
          "@Example fits a scalar or a list of them. Put it on the attributes instead.");
    }
    if (shape instanceof Shape.Dictionary dictionary) {
      return map(dictionary, schema.constraints());
    }
    if (shape instanceof Shape.Struct struct) {
      return struct(struct, Trees.object());
    }
    if (shape instanceof Shape.Union union) {
      return union.variants().entrySet().stream()
          .flatMap(
              variant ->
                  struct(variant.getValue(), Trees.object(union.discriminator(), variant.getKey()))
                      .stream())
          .findFirst();
    }
    return shape instanceof Shape.Any any
            && (any.type() == Object.class || any.type() == Input.class)
        ? Optional.of(Map.of())
        : Optional.empty();
  }

  private static Optional<Object> list(
      Shape.Sequence sequence, Constraints constraints, Optional<Object> item) {
    int least = constraints.minSize().orElse(0);
    if (item.isEmpty()
        || constraints.maxSize().orElse(1) == 0
        || least > (sequence.unique() ? 1 : MOST_ITEMS)) {
      return least == 0 ? Optional.of(List.of()) : Optional.empty();
    }
    return Optional.of(Collections.nCopies(Math.max(1, least), item.get()));
  }

  private Optional<Object> map(Shape.Dictionary dictionary, Constraints constraints) {
    int least = constraints.minSize().orElse(0);
    Optional<Object> entry =
        of(dictionary.keys(), "", "key", Optional.empty())
            .flatMap(
                key ->
                    of(dictionary.values(), "", "value", Optional.empty())
                        .map(value -> Map.of(key.toString(), value)));
    if (entry.isEmpty() || least > 1 || constraints.maxSize().orElse(1) == 0) {
      return least == 0 ? Optional.of(Map.of()) : Optional.empty();
    }
    return entry;
  }

  private Optional<Object> struct(Shape.Struct struct, Map<String, @Nullable Object> example) {
    if (!enclosing.add(struct)) {
      return Optional.empty();
    }
    boolean complete = true;
    for (Attribute attribute : struct.attributes()) {
      boolean required = direction.requires(attribute);
      if (direction.carries(attribute)
          && (enclosing.size() <= FULL_DEPTH || (required && !attribute.schema().nullable()))) {
        of(attribute.schema(), struct.name(), attribute.name(), attribute.annotation(Example.class))
            .ifPresent(value -> example.put(attribute.name(), value));
      }
      if (required && !example.containsKey(attribute.name())) {
        complete &= attribute.schema().nullable();
        example.put(attribute.name(), null);
      }
    }
    enclosing.remove(struct);
    return complete && (!direction.isInput() || fitToRules(struct, example.keySet()))
        ? Optional.of(example)
        : Optional.empty();
  }

  /** Drops attributes of which there are too many, and tells whether all rules then hold. */
  private static boolean fitToRules(Shape.Struct struct, Set<String> sent) {
    for (Requires rule : struct.rules()) {
      Arrays.stream(rule.of())
          .filter(sent::contains)
          .skip(Rules.most(rule))
          .toList()
          .forEach(sent::remove);
    }
    return struct.rules().stream()
            .allMatch(
                rule ->
                    Arrays.stream(rule.of()).filter(sent::contains).count() >= Rules.least(rule))
        && struct.attributes().stream()
            .allMatch(
                attribute ->
                    sent.contains(attribute.name())
                        || attribute.annotation(RequiredIf.class).isEmpty())
        && Arrays.stream(struct.type().getAnnotations())
            .noneMatch(
                annotation -> annotation.annotationType().isAnnotationPresent(Constraint.class));
  }
}
