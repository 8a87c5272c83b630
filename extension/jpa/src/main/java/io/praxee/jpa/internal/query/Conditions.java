package io.praxee.jpa.internal.query;

import io.praxee.query.AttributePath;
import io.praxee.query.Filter;
import io.praxee.query.Operator;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes filters as JPQL. */
final class Conditions {
  private static final String NEVER = "1 = 0";
  private static final Pattern WILDCARD = Pattern.compile("[!%_]");

  private final Select select;
  private final Table table;
  private int subqueries;

  Conditions(Select select, Table table) {
    this.select = select;
    this.table = table;
  }

  /** Joins conditions, of which an empty one is true. */
  static String all(Stream<String> conditions) {
    return conditions
        .filter(each -> !each.isEmpty())
        .map(each -> "(" + each + ")")
        .collect(Collectors.joining(" and "));
  }

  String of(Filter filter) {
    if (filter instanceof Filter.All all) {
      return all(all.parts().stream().map(this::of));
    }
    if (filter instanceof Filter.Any any) {
      return any.parts().stream()
          .map(part -> "(" + of(part) + ")")
          .collect(Collectors.joining(" or "));
    }
    if (filter instanceof Filter.Fuzzy fuzzy) {
      Target target = Target.of(table, fuzzy.path());
      String pattern =
          (fuzzy.anyBefore() ? "%" : "")
              + WILDCARD.matcher(fuzzy.part()).replaceAll("!$0")
              + (fuzzy.anyAfter() ? "%" : "");
      return some(
          fuzzy.path(),
          from ->
              target.inLowerCase(from)
                  + (fuzzy.negated() ? " not" : "")
                  + " like lower("
                  + select.parameter(pattern)
                  + ") escape '!'");
    }
    Filter.Condition condition = (Filter.Condition) filter;
    Target target = Target.of(table, condition.path());
    if (condition.operator() != Operator.ABSENT) {
      return some(condition.path(), from -> test(target, from, condition));
    }
    return condition.path().plural() || target.isObject()
        ? "not (" + some(condition.path(), target::isPresent) + ")"
        : target.jpql(select.from()) + " is null";
  }

  /** A subquery tests a collection, where a join would repeat the row. */
  private String some(AttributePath path, Function<From, String> test) {
    if (!path.plural()) {
      return test.apply(select.from());
    }
    From inner = new From((EntityType<?>) table.type(), "px_s" + subqueries++);
    String condition = test.apply(inner);
    return "exists (select 1"
        + inner
        + " where "
        + inner.root().alias()
        + " = "
        + select.from().root().alias()
        + " and ("
        + condition
        + "))";
  }

  private String test(Target target, From from, Filter.Condition condition) {
    Operator operator = condition.operator();
    if (operator == Operator.PRESENT) {
      return target.isPresent(from);
    }
    List<String> values =
        condition.values().stream()
            .flatMap(value -> Stream.ofNullable(WholeNumbers.as(target.type(), value)))
            .map(select::parameter)
            .toList();
    if (values.isEmpty()) {
      return holdsBeyondRange(condition) ? target.isPresent(from) : NEVER;
    }
    String column = target.jpql(from);
    if (values.size() == 1) {
      return column
          + " "
          + (operator == Operator.NOT_EQUAL ? "<>" : operator.symbol())
          + " "
          + values.get(0);
    }
    return column
        + (operator == Operator.EQUAL ? " in (" : " not in (")
        + String.join(", ", values)
        + ")";
  }

  /** Tells what a comparison gives with a number that is too wide for its column. */
  private static boolean holdsBeyondRange(Filter.Condition condition) {
    boolean above = ((Number) condition.values().get(0)).longValue() > 0;
    return switch (condition.operator()) {
      case LESS, LESS_OR_EQUAL -> above;
      case GREATER, GREATER_OR_EQUAL -> !above;
      default -> condition.operator() == Operator.NOT_EQUAL;
    };
  }
}
