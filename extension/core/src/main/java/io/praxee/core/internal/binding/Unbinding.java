package io.praxee.core.internal.binding;

import io.praxee.core.internal.binding.ActionBinder.WireParam;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.tree.FlatKeys;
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
    if (value == null) {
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

  private void add(String name, Node node) {
    FlatKeys.write(
        name,
        node,
        (key, leaf) ->
            out.add(new WireParam(key, Objects.requireNonNull(Plain.text(leaf)), isDefault)));
  }
}
