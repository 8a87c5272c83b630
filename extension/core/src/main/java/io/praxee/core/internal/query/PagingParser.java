package io.praxee.core.internal.query;

import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.query.AttributePath;
import io.praxee.query.SortKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the clauses of {@code pagination}, of which the last duplicate wins, together with {@code
 * limit} and {@code offset}.
 */
final class PagingParser {
  private static final List<String> CLAUSES =
      List.of("page", "items", "by", "from", "after", "total_count");
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,10}");

  private record Clause(int nameAt, int valueAt, String value) {}

  private final Map<String, Clause> clauses = new HashMap<>();
  private final PagingRules rules;
  private final OrderRules orders;
  private @Nullable AttributePath by;

  PagingParser(String text, PagingRules rules, OrderRules orders, Mentions mentions) {
    this.rules = rules;
    this.orders = orders;
    Tokens tokens = new Tokens(text);
    if (!text.isEmpty()) {
      do {
        clause(tokens, mentions);
      } while (tokens.take(","));
      tokens.expectEnd("a comma or the end");
    }
  }

  private void clause(Tokens tokens, Mentions mentions) {
    int start = tokens.at();
    String name = tokens.name("one of " + String.join(", ", CLAUSES));
    if (!CLAUSES.contains(name)) {
      throw new QueryError(
          "unknown",
          start,
          "there is no clause " + QueryError.quoted(name) + ". " + QueryError.allowed(CLAUSES));
    }
    if (!tokens.take("=")) {
      throw tokens.unexpected("\"=\"");
    }
    if ((name.equals("by") || name.equals("after")) && !orders.hasKey()) {
      throw new QueryError(
          "not_allowed",
          start,
          "this collection has no cursors. "
              + QueryError.allowed(List.of("page", "items", "total_count")));
    }
    int valueAt = tokens.at();
    if (name.equals("by")) {
      by = orders.path(tokens, "pagination", mentions);
      clauses.put(name, new Clause(start, valueAt, by.toString()));
    } else {
      clauses.put(name, new Clause(start, valueAt, tokens.upTo(",")));
    }
  }

  /**
   * The limit and the offset are within their ranges. The order is empty if the client gave none.
   */
  Paging paging(List<SortKey> asked, @Nullable Integer limit, @Nullable Integer offset) {
    exclude("page", "by", "from", "after");
    exclude("after", "from");
    refuseIf(
        clauses.containsKey("from") && by == null,
        "from",
        "from needs by, which names its attribute.");
    refuseIf(limit != null, "items", "give items or the parameter limit, not both.");
    for (String start : List.of("page", "by", "after")) {
      refuseIf(offset != null, start, "give " + start + " or the parameter offset, not both.");
    }
    int size = number("items", rules.maxSize(), limit == null ? rules.size() : limit);
    List<SortKey> order = orders.withTieBreaker(order(asked));
    if (clauses.containsKey("page")
        || offset != null
        || !(rules.cursors() || by != null || clauses.containsKey("after"))) {
      int page = number("page", rules.maxOffset() / size + 1L, 1);
      boolean numbered = clauses.containsKey("page") || (limit == null && offset == null);
      return new Paging(
          numbered ? Paging.Style.NUMBER : Paging.Style.OFFSET,
          order,
          List.of(),
          offset == null ? (page - 1) * size : offset,
          size,
          counted());
    }
    return new Paging(Paging.Style.CURSOR, order, position(order), 0, size, counted());
  }

  private List<SortKey> order(List<SortKey> asked) {
    List<SortKey> order = asked.isEmpty() ? orders.byDefault() : asked;
    if (by == null || (!order.isEmpty() && order.get(0).path().equals(by))) {
      return order;
    }
    refuseIf(!asked.isEmpty(), "by", "by must name the first attribute of the order.");
    return List.of(new SortKey(by, false));
  }

  private List<@Nullable Object> position(List<SortKey> order) {
    Clause after = clauses.get("after");
    Clause from = clauses.get("from");
    if (after != null) {
      return Cursors.read(after.value(), order, after.valueAt());
    }
    List<@Nullable Object> position = new ArrayList<>();
    if (from != null) {
      position.add(
          Values.read(
              order.get(0).path(), Values.unescaped(from.value(), from.valueAt()), from.valueAt()));
    }
    return position;
  }

  private boolean counted() {
    Clause clause = clauses.get("total_count");
    if (clause == null) {
      return rules.totalCount();
    }
    Boolean counted = Scalars.truth(clause.value());
    if (counted == null) {
      throw new QueryError("type", clause.valueAt(), "total_count is true or false.");
    }
    return counted;
  }

  private int number(String name, long most, int absent) {
    Clause clause = clauses.get(name);
    if (clause == null) {
      return absent;
    }
    boolean whole = DIGITS.matcher(clause.value()).matches();
    long number = whole ? Long.parseLong(clause.value()) : 0;
    if (number < 1 || number > Math.min(most, Integer.MAX_VALUE)) {
      throw new QueryError(
          !whole ? "type" : number < 1 ? "min" : "max",
          clause.valueAt(),
          name + " is a whole number from 1 to " + most + ".");
    }
    return (int) number;
  }

  private void exclude(String one, String... others) {
    for (String other : others) {
      refuseIf(clauses.containsKey(one), other, "give " + one + " or " + other + ", not both.");
    }
  }

  private void refuseIf(boolean condition, String name, String detail) {
    Clause clause = clauses.get(name);
    if (condition && clause != null) {
      throw new QueryError("conflict", clause.nameAt(), detail);
    }
  }
}
