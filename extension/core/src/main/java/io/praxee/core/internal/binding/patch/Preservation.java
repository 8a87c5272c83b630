package io.praxee.core.internal.binding.patch;

import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.schema.Shape;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps through a patch what reading a value back would lose: read-only attributes, and nulls that
 * have a default.
 */
public final class Preservation {
  private final IdentityHashMap<Node, Map<String, Node>> readOnlyByObject = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Object> values = new IdentityHashMap<>();
  private final Shape shape;
  private final Node original;

  /** Takes note of a value and its tree, before that is patched. */
  public Preservation(Shape shape, Node original, Object value) {
    this.shape = shape;
    this.original = original;
    walk(shape, original, value, this::note);
  }

  private void note(StructShape struct, Node.Fields object, @Nullable Object owner) {
    Map<String, Node> readOnly = new HashMap<>();
    for (Member member : struct.members()) {
      if (member.schema().nullable() && member.schema().fallback() != null && !member.writeOnly()) {
        object.fields().putIfAbsent(member.name(), Node.Null.VALUE);
      }
      Node node = object.fields().get(member.name());
      Object value =
          owner != null && member.readOnly() && member.property().isSettable()
              ? member.valueIn(owner)
              : null;
      if (node != null && value != null) {
        readOnly.put(member.name(), node);
        values.put(node, value);
      }
    }
    readOnlyByObject.put(object, readOnly);
  }

  /**
   * Puts back the read-only attributes of the objects that are left, and takes them out of new
   * ones.
   */
  @SuppressWarnings("ReferenceEquality") // The root is the same resource, even if it was replaced.
  public void restore(Node patched) {
    walk(
        shape,
        patched,
        null,
        (struct, object, owner) -> {
          Map<String, Node> kept =
              readOnlyByObject.getOrDefault(object == patched ? original : object, Map.of());
          struct.members().stream()
              .filter(Member::readOnly)
              .forEach(
                  member -> object.fields().compute(member.name(), (name, sent) -> kept.get(name)));
        });
  }

  /** Returns the values of read-only attributes by the identity of their nodes. */
  public Map<Node, Object> values() {
    return values;
  }

  private interface Visitor {
    void visit(StructShape struct, Node.Fields object, @Nullable Object owner);
  }

  /** Visits each object of a tree, with the value that it was written from where that is known. */
  private static void walk(
      Shape shape, @Nullable Node node, @Nullable Object value, Visitor visitor) {
    if (shape instanceof ListShape list && node instanceof Node.Items items) {
      walkEach(
          list.items(),
          items.items(),
          value instanceof Object[] array ? Arrays.asList(array) : value,
          visitor);
    }
    if (!(node instanceof Node.Fields object)) {
      return;
    }
    if (shape instanceof MapShape map) {
      walkEach(
          map.values(),
          object.fields().values(),
          value instanceof Map<?, ?> entries ? entries.values() : null,
          visitor);
    } else if (shape instanceof UnionShape union
        && object.fields().get(union.discriminator()) instanceof Node.Text name) {
      Optional.ofNullable(union.structs().get(name.value()))
          .ifPresent(variant -> walk(variant, node, value, visitor));
    } else if (shape instanceof StructShape struct) {
      visitor.visit(struct, object, value);
      for (Member member : struct.members()) {
        if (!member.readOnly()) {
          walk(
              member.schema().shape(),
              object.fields().get(member.name()),
              value == null ? null : member.valueIn(value),
              visitor);
        }
      }
    }
  }

  private static void walkEach(
      Slot slot, Collection<Node> nodes, @Nullable Object values, Visitor visitor) {
    Iterator<?> each =
        values instanceof Collection<?> all && all.size() == nodes.size() ? all.iterator() : null;
    nodes.forEach(
        node ->
            walk(
                slot.shape(),
                node,
                each == null ? null : slot.wrapper().unwrap(each.next()),
                visitor));
  }
}
