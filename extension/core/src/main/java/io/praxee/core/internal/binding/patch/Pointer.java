package io.praxee.core.internal.binding.patch;

import io.praxee.core.internal.binding.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON Pointer (RFC 6901), with its escapes undone. */
record Pointer(String text, List<String> keys) {
  private static final Pattern BAD_ESCAPE = Pattern.compile("~(?![01])");
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

  static Optional<Pointer> parse(String text) {
    if (!(text.isEmpty() || text.startsWith("/")) || BAD_ESCAPE.matcher(text).find()) {
      return Optional.empty();
    }
    return Optional.of(
        new Pointer(
            text,
            Arrays.stream(text.split("/", -1))
                .skip(1)
                .map(key -> key.replace("~1", "/").replace("~0", "~"))
                .toList()));
  }

  /** Returns the position that a key names in a list, or -1. */
  static int index(String key) {
    return INDEX.matcher(key).matches() ? Integer.parseInt(key) : -1;
  }

  String last() {
    return keys.get(keys.size() - 1);
  }

  boolean isInside(Pointer other) {
    return text.startsWith(other.text + "/");
  }

  @Nullable Node valueIn(Node root) {
    return walk(root, keys.size());
  }

  @Nullable Node parentIn(Node root) {
    return walk(root, keys.size() - 1);
  }

  private @Nullable Node walk(Node root, int steps) {
    Node node = root;
    for (String key : keys.subList(0, steps)) {
      if (node instanceof Node.Fields object) {
        node = object.fields().get(key);
      } else if (node instanceof Node.Items list
          && index(key) >= 0
          && index(key) < list.items().size()) {
        node = list.items().get(index(key));
      } else {
        return null;
      }
    }
    return node;
  }
}
