package io.praxee.core.internal.query;

import io.praxee.query.Filter;
import io.praxee.query.Operator;
import io.praxee.query.Slice;
import io.praxee.query.SortKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs filters and slices on a collection. */
final class InMemory {
  private record Keyed<T>(T item, List<@Nullable Object> keys) {}

  private InMemory() {}

  static <T> List<T> read(Collection<? extends T> all, Slice slice) {
    List<SortKey> order = slice.order();
    List<Keyed<T>> found = new ArrayList<>();
    for (T item : all) {
      if (slice.ranges().stream().anyMatch(range -> passes(item, range))) {
        List<@Nullable Object> keys = new ArrayList<>(order.size());
        order.forEach(key -> keys.add(Attributes.valueAt(key.path(), item)));
        found.add(new Keyed<>(item, keys));
      }
    }
    found.sort((one, other) -> compare(one.keys(), other.keys(), order));
    return found.stream().skip(slice.offset()).limit(slice.limit()).map(Keyed::item).toList();
  }

  static boolean passes(Object item, Filter filter) {
    if (filter instanceof Filter.All all) {
      return all.parts().stream().allMatch(part -> passes(item, part));
    }
    if (filter instanceof Filter.Any any) {
      return any.parts().stream().anyMatch(part -> passes(item, part));
    }
    if (filter instanceof Filter.Fuzzy fuzzy) {
      return Attributes.anyAt(
          fuzzy.path(), item, value -> matches((String) value, fuzzy) != fuzzy.negated());
    }
    Filter.Condition condition = (Filter.Condition) filter;
    boolean found =
        Attributes.anyAt(
            condition.path(),
            item,
            value -> holds(value, condition.operator(), condition.values()));
    return found != (condition.operator() == Operator.ABSENT);
  }

  private static boolean holds(Object value, Operator operator, List<Object> given) {
    return switch (operator) {
      case PRESENT, ABSENT -> true;
      case EQUAL -> given.stream().anyMatch(each -> Values.same(value, each));
      case NOT_EQUAL -> given.stream().noneMatch(each -> Values.same(value, each));
      case LESS -> Values.compare(value, given.get(0)) < 0;
      case LESS_OR_EQUAL -> Values.compare(value, given.get(0)) <= 0;
      case GREATER -> Values.compare(value, given.get(0)) > 0;
      case GREATER_OR_EQUAL -> Values.compare(value, given.get(0)) >= 0;
    };
  }

  private static boolean matches(String value, Filter.Fuzzy fuzzy) {
    String text = value.toLowerCase(Locale.ROOT);
    String part = fuzzy.part().toLowerCase(Locale.ROOT);
    if (fuzzy.anyBefore()) {
      return fuzzy.anyAfter() ? text.contains(part) : text.endsWith(part);
    }
    return text.startsWith(part);
  }

  private static int compare(
      List<@Nullable Object> one, List<@Nullable Object> other, List<SortKey> order) {
    for (int i = 0; i < order.size(); i++) {
      int sign = Integer.signum(Values.compare(one.get(i), other.get(i)));
      if (sign != 0) {
        return order.get(i).descending() ? -sign : sign;
      }
    }
    return 0;
  }
}
