package io.praxee.core.internal.query;

import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.query.AttributePath;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the attributes that replies have, and their values. */
final class Attributes {
  private Attributes() {}

  static List<Attribute> of(Shape.Struct struct) {
    return struct.attributes().stream().filter(attribute -> !attribute.writeOnly()).toList();
  }

  static List<String> namesOf(Shape.Struct struct) {
    return of(struct).stream().map(Attribute::name).toList();
  }

  static @Nullable Attribute named(Shape.Struct struct, String name) {
    for (Attribute attribute : struct.attributes()) {
      if (attribute.name().equals(name) && !attribute.writeOnly()) {
        return attribute;
      }
    }
    return null;
  }

  /** Returns the object that an attribute holds, alone or in a list; null if it holds none. */
  static Shape.@Nullable Struct objectIn(Attribute attribute) {
    Shape shape = attribute.schema().shape();
    return (shape instanceof Shape.Sequence list ? list.items().shape() : shape)
            instanceof Shape.Struct struct
        ? struct
        : null;
  }

  /** Returns the root and every object that can be selected from below it. */
  static Set<Shape.Struct> reachable(
      Shape.Struct root, Function<Shape.Struct, List<Attribute>> followed) {
    Set<Shape.Struct> found = new LinkedHashSet<>(List.of(root));
    Deque<Shape.Struct> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      for (Attribute attribute : followed.apply(open.remove())) {
        Shape.Struct inner = objectIn(attribute);
        if (inner != null && found.add(inner)) {
          open.add(inner);
        }
      }
    }
    return found;
  }

  /** Returns null if there is no such path. */
  static @Nullable AttributePath path(Shape.Struct root, String dotted) {
    List<Attribute> steps = new ArrayList<>();
    Shape.Struct owner = root;
    for (String name : dotted.split("\\.", -1)) {
      Attribute step = owner == null ? null : named(owner, name);
      if (step == null) {
        return null;
      }
      steps.add(step);
      owner = objectIn(step);
    }
    return new AttributePath(steps);
  }

  /** Returns the value at a path that is not plural. */
  static @Nullable Object valueAt(AttributePath path, Object item) {
    Object value = item;
    for (Attribute step : path.steps()) {
      if (value == null) {
        return null;
      }
      value = step.valueIn(value);
    }
    return value;
  }

  /** Tells whether some value at the path passes the test. Null never does. */
  static boolean anyAt(AttributePath path, Object item, Predicate<Object> test) {
    return anyBelow(path.steps(), 0, item, test);
  }

  private static boolean anyBelow(
      List<Attribute> steps, int index, @Nullable Object owner, Predicate<Object> test) {
    if (owner == null || index == steps.size()) {
      return owner != null && test.test(owner);
    }
    Object value = steps.get(index).valueIn(owner);
    if (value == null || !(steps.get(index).schema().shape() instanceof Shape.Sequence)) {
      return anyBelow(steps, index + 1, value, test);
    }
    Iterable<?> items =
        value instanceof Iterable<?> iterable
            ? iterable
            : IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> Array.get(value, i))
                .toList();
    for (Object item : items) {
      if (anyBelow(steps, index + 1, Wrapper.OPTIONAL.unwrap(item), test)) {
        return true;
      }
    }
    return false;
  }
}
