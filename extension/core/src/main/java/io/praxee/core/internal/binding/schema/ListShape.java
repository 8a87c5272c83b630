package io.praxee.core.internal.binding.schema;

import io.praxee.schema.Shape;
import java.util.Optional;
import java.util.Set;

/** A collection, an array or a stream. */
public record ListShape(Class<?> type, Slot items, Optional<String> delimiter)
    implements Shape.Sequence {
  @Override
  public boolean unique() {
    return Set.class.isAssignableFrom(type);
  }
}
