package io.praxee.jpa.internal.query;

import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import jakarta.persistence.metamodel.ManagedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A representation on an entity or an embeddable. It gets its origins after it is made, as they may
 * lead back to it.
 */
final class Table {
  private final Shape.Struct shape;
  private final ManagedType<?> type;
  private final Set<String> always;
  private final Map<String, Origin> origins = new HashMap<>();

  Table(Shape.Struct shape, ManagedType<?> type, Set<String> always) {
    this.shape = shape;
    this.type = type;
    this.always = always;
  }

  Shape.Struct shape() {
    return shape;
  }

  ManagedType<?> type() {
    return type;
  }

  boolean alwaysReads(Attribute attribute) {
    return always.contains(attribute.javaName());
  }

  void put(Attribute attribute, Origin origin) {
    origins.put(attribute.name(), origin);
  }

  Origin originOf(Attribute attribute) {
    return Objects.requireNonNull(origins.get(attribute.name()));
  }

  /** Makes an item from a value for each attribute. */
  Object create(List<@Nullable Object> values) {
    try {
      return shape.create(values);
    } catch (NullPointerException | IllegalArgumentException refused) {
      throw new IllegalStateException(
          shape.name()
              + " refused its values. Attributes that are not selected are empty: name those that its constructor needs in Mapping.always().",
          refused);
    }
  }
}
