package io.praxee.core.internal.binding.patch;

import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies and compares trees within a budget, which ends a patch that multiplies or nests without
 * end.
 */
final class Trees {
  private Trees() {}

  static Node copy(Node node, Budget budget) {
    budget.countValue();
    if (node instanceof Node.Fields object) {
      budget.enter();
      Node.Fields copy = new Node.Fields();
      object.fields().forEach((key, value) -> copy.fields().put(key, copy(value, budget)));
      budget.leave();
      return copy;
    }
    if (node instanceof Node.Items list) {
      budget.enter();
      List<Node> items = new ArrayList<>(list.items().size());
      list.items().forEach(item -> items.add(copy(item, budget)));
      budget.leave();
      return new Node.Items(items);
    }
    return node;
  }

  /**
   * Compares numbers by value, and objects whatever their order. It goes no deeper than {@code
   * expected}.
   */
  static boolean same(Node expected, @Nullable Node actual) {
    if (expected instanceof Node.Numeral one && actual instanceof Node.Numeral other) {
      return new BigDecimal(one.literal()).compareTo(new BigDecimal(other.literal())) == 0;
    }
    if (expected instanceof Node.Fields one && actual instanceof Node.Fields other) {
      return one.fields().size() == other.fields().size()
          && one.fields().entrySet().stream()
              .allMatch(member -> same(member.getValue(), other.fields().get(member.getKey())));
    }
    if (expected instanceof Node.Items one && actual instanceof Node.Items other) {
      return one.items().size() == other.items().size()
          && IntStream.range(0, one.items().size())
              .allMatch(i -> same(one.items().get(i), other.items().get(i)));
    }
    return expected.equals(actual);
  }

  /** Returns the characters of all texts and keys, and refuses a tree that is too deep. */
  static long weigh(Node node, Budget budget) {
    long weight = node instanceof Node.Text text ? text.value().length() : 0;
    if (node instanceof Node.Fields object) {
      budget.enter();
      for (Map.Entry<String, Node> member : object.fields().entrySet()) {
        weight += member.getKey().length() + weigh(member.getValue(), budget);
      }
      budget.leave();
    } else if (node instanceof Node.Items list) {
      budget.enter();
      for (Node item : list.items()) {
        weight += weigh(item, budget);
      }
      budget.leave();
    }
    return weight;
  }
}
