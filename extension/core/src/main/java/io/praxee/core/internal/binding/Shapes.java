package io.praxee.core.internal.binding;

import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Walks what can be read within a shape. */
final class Shapes {
  private Shapes() {}

  static boolean anyWithin(Shape root, Predicate<Shape> test) {
    return within(root).stream().anyMatch(test);
  }

  /** Returns the shape and all that it holds, each once. */
  static List<Shape> within(Shape root) {
    Set<Shape> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Shape> found = new ArrayList<>(List.of(root));
    seen.add(root);
    for (int i = 0; i < found.size(); i++) {
      children(found.get(i)).filter(seen::add).forEach(found::add);
    }
    return found;
  }

  private static Stream<? extends Shape> children(Shape shape) {
    if (shape instanceof Shape.Struct struct) {
      return struct.attributes().stream()
          .filter(attribute -> !attribute.readOnly())
          .map(attribute -> attribute.schema().shape());
    }
    if (shape instanceof Shape.Union union) {
      return union.variants().values().stream();
    }
    if (shape instanceof Shape.Sequence list) {
      return Stream.of(list.items().shape());
    }
    return shape instanceof Shape.Dictionary map ? Stream.of(map.values().shape()) : Stream.empty();
  }
}
