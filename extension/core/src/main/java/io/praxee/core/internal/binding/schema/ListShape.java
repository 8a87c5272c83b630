package io.praxee.core.internal.binding.schema;

import io.praxee.schema.Shape;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A collection, an array or a stream. */
public record ListShape(Class<?> type, Slot items, Optional<String> delimiter)
    implements Shape.Sequence {
  @Override
  public boolean unique() {
    return Set.class.isAssignableFrom(type);
  }

  /** Returns the way to make a container from its items, if it is a type that can be made. */
  public Optional<Function<List<@Nullable Object>, Object>> container() {
    if (type.isArray()) {
      return Optional.of(values -> toArray(type.getComponentType(), values));
    }
    if (type.isAssignableFrom(ArrayList.class)) {
      return Optional.of(values -> values);
    }
    if (type.isAssignableFrom(LinkedHashSet.class)) {
      return Optional.of(LinkedHashSet::new);
    }
    boolean sortable = Comparable.class.isAssignableFrom(items.type().boxed()) && !items.nullable();
    return type.isAssignableFrom(TreeSet.class) && sortable
        ? Optional.of(TreeSet::new)
        : Optional.empty();
  }

  private static Object toArray(Class<?> component, List<@Nullable Object> items) {
    Object array = Array.newInstance(component, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
