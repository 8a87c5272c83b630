package io.praxee.core.internal.query;

import io.praxee.query.Filter;
import io.praxee.query.Operator;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says "after this position" as filters, so that every store follows cursors in the same way. */
final class Keyset {
  private Keyset() {}

  /**
   * Returns consecutive ranges: the rest of the first level's tie, the values beyond it, and its
   * nulls where they come last. Joined by "or", they would make a database scan from the start.
   */
  static List<Filter> after(List<SortKey> order, List<@Nullable Object> position) {
    SortKey key = order.get(0);
    Object value = position.get(0);
    List<Filter> ranges = new ArrayList<>();
    List<Filter> inTie =
        position.size() == 1
            ? List.of()
            : after(order.subList(1, order.size()), position.subList(1, position.size()));
    if (!inTie.isEmpty()) {
      Filter tied = value == null ? test(key, Operator.ABSENT) : test(key, Operator.EQUAL, value);
      ranges.add(
          new Filter.All(List.of(tied, inTie.size() == 1 ? inTie.get(0) : new Filter.Any(inTie))));
    }
    if (value != null) {
      beyond(key, value).ifPresent(ranges::add);
      if (key.descending() && key.path().nullable()) {
        ranges.add(test(key, Operator.ABSENT));
      }
    } else if (!key.descending()) {
      ranges.add(test(key, Operator.PRESENT));
    }
    return List.copyOf(ranges);
  }

  private static Optional<Filter> beyond(SortKey key, Object value) {
    List<Object> all = Values.allOf((Shape.Scalar) key.path().shape());
    if (all.isEmpty()) {
      return Optional.of(test(key, key.descending() ? Operator.LESS : Operator.GREATER, value));
    }
    // A store may keep an enum by name, in an order that is not the enum's.
    int at = all.indexOf(value);
    List<Object> rest = key.descending() ? all.subList(0, at) : all.subList(at + 1, all.size());
    return rest.isEmpty()
        ? Optional.empty()
        : Optional.of(test(key, Operator.EQUAL, rest.toArray()));
  }

  private static Filter test(SortKey key, Operator operator, Object... values) {
    return new Filter.Condition(key.path(), operator, List.of(values));
  }
}
