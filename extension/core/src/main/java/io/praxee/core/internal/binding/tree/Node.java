package io.praxee.core.internal.binding.tree;

import io.praxee.Upload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed value. Only the parser that makes a node changes its content. */
public sealed interface Node {

  /** Returns the value that counts where one is expected. */
  default Node single() {
    return this;
  }

  /** Null, or a key with no equals sign. */
  enum Null implements Node {
    VALUE
  }

  /** A string. */
  record Text(String value) implements Node {}

  /** A number, as JSON writes it. */
  record Numeral(String literal) implements Node {}

  /** True or false. */
  record Truth(boolean value) implements Node {}

  /** An uploaded file. */
  record File(Upload upload) implements Node {}

  /** A part that is labelled as JSON. Whether it is text or a structure depends on its use. */
  record JsonText(String value) implements Node {}

  /** A list. */
  record Items(List<Node> items) implements Node {}

  /** An object. */
  record Fields(Map<String, Node> fields) implements Node {
    public Fields() {
      this(new LinkedHashMap<>(4));
    }
  }

  /** The values of a key that a query or a form repeats: a list, or else the last of them. */
  record Repeated(List<Node> items) implements Node {
    @Override
    public Node single() {
      return items.get(items.size() - 1);
    }
  }
}
