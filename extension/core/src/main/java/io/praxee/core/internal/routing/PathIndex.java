package io.praxee.core.internal.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Narrows many paths to the few that a request may match, so that routing costs no more with more
 * routes.
 *
 * @param <T> what stands at a path
 */
final class PathIndex<T> {
  private final List<T> values = new ArrayList<>();
  private final Node root = new Node();

  void add(PathPattern pattern, T value) {
    Node node = root;
    int position = values.size();
    values.add(value);
    for (Segment segment : pattern.segments()) {
      if (segment.spansSegments()) {
        node.below.set(position);
        return;
      }
      node =
          node.children.computeIfAbsent(
              segment.isLiteral() ? segment.template() : Node.ANY_SEGMENT, key -> new Node());
    }
    node.here.set(position);
  }

  /** Returns the values whose literal segments fit, in the order in which they were added. */
  List<T> candidates(RequestPath path) {
    BitSet found = new BitSet();
    root.collect(path.text(), 0, found);
    List<T> candidates = new ArrayList<>(found.cardinality());
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      candidates.add(values.get(i));
    }
    return candidates;
  }

  private static final class Node {
    static final String ANY_SEGMENT = String.valueOf(RequestPath.SEPARATOR);

    final Map<String, Node> children = new HashMap<>();
    final BitSet here = new BitSet();
    final BitSet below = new BitSet();

    void collect(String path, int at, BitSet found) {
      if (at == path.length()) {
        found.or(here);
        return;
      }
      found.or(below);
      int separator = path.indexOf(RequestPath.SEPARATOR, at + 1);
      int end = separator < 0 ? path.length() : separator;
      Node literal = children.get(path.substring(at + 1, end));
      if (literal != null) {
        literal.collect(path, end, found);
      }
      Node any = children.get(ANY_SEGMENT);
      if (any != null) {
        any.collect(path, end, found);
      }
    }
  }
}
