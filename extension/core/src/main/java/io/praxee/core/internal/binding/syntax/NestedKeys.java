package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a tree from keys such as {@code author[id]}, {@code ids[]} and {@code rooms[][kind]}. */
final class NestedKeys {
  /** The segment that {@code []} stands for. */
  private static final String APPEND = "";

  private final Budget budget;
  private final Node.Fields root = new Node.Fields();
  private @Nullable IdentityHashMap<Node.Fields, String> latestInRow;
  private String previousKey = "";
  private Node previousValue = Node.Null.VALUE;
  private int count;

  NestedKeys(Budget budget) {
    this.budget = budget;
  }

  Node.Fields root() {
    return root;
  }

  void put(String key, Node value) {
    budget.checkKeys(++count);
    List<String> path = split(key);
    try {
      put(root, path, new Pair(key, value));
    } catch (Refusal refusal) {
      throw refusal.under(path.get(0));
    }
    previousKey = key;
    previousValue = value;
  }

  /** Points a refusal at a key, as far as the key names a place. */
  Refusal locate(Refusal refusal, String key) {
    List<String> path = split(key);
    int end = path.contains(APPEND) ? path.indexOf(APPEND) : path.size();
    for (int i = end - 1; i >= 0; i--) {
      refusal.under(path.get(i));
    }
    return refusal;
  }

  private List<String> split(String key) {
    int at = key.indexOf('[', 1);
    if (at < 0 || at == key.length() - 1) {
      return List.of(key);
    }
    List<String> path = new ArrayList<>();
    path.add(key.substring(0, at));
    while (at < key.length()) {
      if (path.size() == budget.limits().keyDepth()) {
        throw Cause.TOO_DEEP.refusal(budget.limits().keyDepth()).under(path.get(0));
      }
      int close = key.charAt(at) == '[' ? key.indexOf(']', at) : -1;
      String segment = close < 0 ? key.substring(at) : key.substring(at + 1, close);
      if (close < 0 ? segment.equals("[") : segment.contains("[")) {
        throw Cause.KEY_BRACKETS.refusal(Message.clip(key)).under(path.get(0));
      }
      path.add(segment);
      at = close < 0 ? key.length() : close + 1;
    }
    return path;
  }

  private void put(Node.Fields object, List<String> path, Pair pair) {
    String name = path.get(0);
    object.fields().put(name, merged(object.fields().get(name), rest(path), pair));
  }

  private Node merged(@Nullable Node earlier, List<String> path, Pair pair) {
    if (earlier == null || path.isEmpty()) {
      budget.countValue();
    }
    if (path.isEmpty()) {
      return earlier == null ? pair.value() : repeated(earlier, pair);
    }
    if (path.get(0).equals(APPEND)) {
      if ((earlier == null ? new Node.Items(new ArrayList<>(2)) : earlier)
          instanceof Node.Items list) {
        append(list.items(), rest(path), pair);
        return list;
      }
    } else if ((earlier == null ? new Node.Fields() : earlier) instanceof Node.Fields object) {
      put(object, path, pair);
      return object;
    }
    throw pair.conflict();
  }

  private static Node repeated(Node earlier, Pair pair) {
    if (earlier instanceof Node.Fields || earlier instanceof Node.Items) {
      throw pair.conflict();
    }
    Node.Repeated repeated =
        earlier instanceof Node.Repeated more
            ? more
            : new Node.Repeated(new ArrayList<>(List.of(earlier)));
    repeated.items().add(pair.value());
    return repeated;
  }

  private void append(List<Node> items, List<String> path, Pair pair) {
    if (path.isEmpty() || path.get(0).equals(APPEND)) {
      items.add(merged(null, path, pair));
      return;
    }
    Node.Fields row;
    if (!items.isEmpty()
        && items.get(items.size() - 1) instanceof Node.Fields last
        && continues(last, path, pair)) {
      row = last;
    } else {
      budget.countValue();
      row = new Node.Fields();
      items.add(row);
    }
    put(row, path, pair);
    latestInRow().put(row, path.get(0));
  }

  /** A row ends where one of its keys comes again. */
  private boolean continues(Node.Fields row, List<String> path, Pair pair) {
    boolean opensRow = row.fields().keySet().iterator().next().equals(path.get(0));
    if (path.contains(APPEND)) {
      return !opensRow || path.get(0).equals(latestInRow().get(row));
    }
    return !has(row, path) || (!opensRow && ticksHiddenField(pair));
  }

  /** Forms put a hidden "off" field before a check box of the same name. */
  private boolean ticksHiddenField(Pair pair) {
    return pair.key().equals(previousKey)
        && previousValue instanceof Node.Text off
        && pair.value() instanceof Node.Text on
        && ((off.value().equals("0") && on.value().equals("1"))
            || (off.value().equals("false") && on.value().equals("true")));
  }

  private static boolean has(Node.Fields row, List<String> path) {
    Node node = row;
    for (String segment : path) {
      node = node instanceof Node.Fields object ? object.fields().get(segment) : null;
    }
    return node != null;
  }

  private IdentityHashMap<Node.Fields, String> latestInRow() {
    if (latestInRow == null) {
      latestInRow = new IdentityHashMap<>();
    }
    return latestInRow;
  }

  private static List<String> rest(List<String> path) {
    return path.size() == 1 ? List.of() : path.subList(1, path.size());
  }

  private record Pair(String key, Node value) {
    Refusal conflict() {
      return Cause.KEY_CONFLICT.refusal(Message.clip(key));
    }
  }
}
