package io.praxee.core.internal.binding.schema;

import io.praxee.core.internal.binding.constraint.ConstraintSet;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The schema of one place.
 *
 * @param type the type inside any optional wrapper, with every annotation that applies
 * @param fallback the default, as JSON would hold it
 */
public record Slot(
    Shape shape,
    TypeUse type,
    Wrapper wrapper,
    boolean nullable,
    ConstraintSet constraints,
    @Nullable Node fallback)
    implements Schema {
  @Override
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(fallback).map(Plain::of);
  }

  public boolean required() {
    return !nullable && fallback == null;
  }

  /** Returns what Java holds here when there is no value: an empty optional, null, or zero. */
  public @Nullable Object empty() {
    return type.raw().isPrimitive()
        ? Array.get(Array.newInstance(type.raw(), 1), 0)
        : wrapper.wrap(null);
  }

  public Slot withHeaderPatterns(List<String> patterns) {
    return new Slot(
        shape,
        type,
        wrapper,
        nullable,
        new ConstraintSet(
            constraints.annotations(), constraints.checks(), constraints.unfit(), patterns),
        fallback);
  }

  /** Returns a bare value, or a list of them, as the declared type has it. */
  @Nullable Object toJava(@Nullable Object value) {
    if (shape instanceof ListShape list
        && (value instanceof List<?> || (value == null && !nullable))) {
      List<@Nullable Object> items = new ArrayList<>();
      if (value instanceof List<?> given) {
        given.forEach(item -> items.add(list.items().toJava(item)));
      }
      return wrapper.wrap(
          list.container()
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          type.name() + " cannot be made. Use a List, a Set or an array."))
              .apply(items));
    }
    return value == null ? empty() : wrapper.wrap(value);
  }
}
