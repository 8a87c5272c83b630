package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.core.internal.binding.ActionBinder.WireParam;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.TreeSink;
import io.praxee.core.internal.binding.write.View;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a parameter's value as the keys and texts that would bind to it again. */
final class Unbinding {
  private final boolean isDefault;
  private final List<WireParam> out;

  private Unbinding(boolean isDefault, List<WireParam> out) {
    this.isDefault = isDefault;
    this.out = out;
  }

  static void write(DeclaredParam param, @Nullable Object value, List<WireParam> out) {
    if (value == null || param.in() == In.HEADER) {
      return;
    }
    TreeSink tree = new TreeSink();
    try {
      param.encoder().write(value, tree, View.WHOLE, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Node node = tree.root();
    Unbinding unbinding = new Unbinding(node.equals(param.schema().fallback()), out);
    Optional<String> delimiter =
        param.schema().shape() instanceof ListShape list ? list.delimiter() : Optional.empty();
    if (node instanceof Node.Items list && delimiter.isPresent() && !list.items().isEmpty()) {
      List<String> texts = list.items().stream().map(Plain::text).filter(Objects::nonNull).toList();
      unbinding.add(param.name(), new Node.Text(Scalars.join(texts, delimiter.get())));
    } else {
      unbinding.add(param.name(), node);
    }
  }

  private void add(String key, Node node) {
    if (node instanceof Node.Fields object) {
      object.fields().forEach((name, field) -> add(key + segment(name), field));
    } else if (node instanceof Node.Items list) {
      addItems(key, list.items());
    } else if (Plain.text(node) != null) {
      out.add(new WireParam(key, Objects.requireNonNull(Plain.text(node)), isDefault));
    }
  }

  private void addItems(String key, List<Node> items) {
    if (items.isEmpty()) {
      out.add(new WireParam(key + "[]", "", isDefault));
    }
    boolean indexed =
        items.stream().anyMatch(item -> item instanceof Node.Fields || item instanceof Node.Items);
    for (int i = 0; i < items.size(); i++) {
      add(key + (indexed ? "[" + i + "]" : "[]"), items.get(i));
    }
  }

  private static String segment(String name) {
    if (name.isEmpty() || name.contains("[") || name.contains("]")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot be a key in a query, as it is empty or has a bracket.");
    }
    return "[" + name + "]";
  }
}
