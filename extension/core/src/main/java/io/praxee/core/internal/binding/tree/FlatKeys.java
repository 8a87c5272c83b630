package io.praxee.core.internal.binding.tree;

import java.util.List;
import java.util.function.BiConsumer;

/** Spells a tree as the keys of a query or a form, such as {@code author[tags][]}. */
public final class FlatKeys {
  private FlatKeys() {}

  /** Hands over each scalar and each file with its key. A null has no key. */
  public static void write(String key, Node node, BiConsumer<String, Node> out) {
    if (node instanceof Node.Fields object) {
      object.fields().forEach((name, field) -> write(below(key, name), field, out));
    } else if (node instanceof Node.Items list) {
      writeItems(key, list.items(), out);
    } else if (node != Node.Null.VALUE) {
      out.accept(key, node);
    }
  }

  private static void writeItems(String key, List<Node> items, BiConsumer<String, Node> out) {
    if (items.isEmpty()) {
      out.accept(key + "[]", new Node.Text(""));
    }
    boolean indexed =
        items.stream().anyMatch(item -> item instanceof Node.Fields || item instanceof Node.Items);
    for (int i = 0; i < items.size(); i++) {
      write(key + (indexed ? "[" + i + "]" : "[]"), items.get(i), out);
    }
  }

  private static String below(String key, String name) {
    if (name.isEmpty() || name.contains("[") || name.contains("]")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot be a key in a query, as it is empty or has a bracket.");
    }
    return key.isEmpty() ? name : key + "[" + name + "]";
  }
}
