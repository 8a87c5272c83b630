package io.praxee.client;

import io.praxee.Page;
import io.praxee.Query;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Operator;
import io.praxee.query.Slice;
import io.praxee.schema.Shape;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the parameters of a {@link Query}, and escapes the values in them. It is immutable, and
 * names attributes by their paths on the wire.
 *
 * <pre>{@code
 * Page<Post> page = posts.index(
 *     ClientQuery.of(Post.class).where("author.name", Operator.EQUAL, name).order("-createdAt").size(50));
 * }</pre>
 *
 * <p>As with {@link Query#of()}, only {@link #parameters} works of the interface's methods.
 *
 * @param <T> the representation
 */
public final class ClientQuery<T> implements Query<T> {
  private static final TreeWriter SCALARS = new TreeWriter(new Contracts(Map.of()));

  private final Map<String, String> params;
  private final Map<String, String> paging;
  private final List<String> conditions;

  private ClientQuery(
      Map<String, String> params, Map<String, String> paging, List<String> conditions) {
    this.params = params;
    this.paging = paging;
    this.conditions = conditions;
  }

  /** Returns the query that asks for the action's defaults. */
  public static <T> ClientQuery<T> of(Class<T> representation) {
    return new ClientQuery<>(Map.of(), Map.of(), List.of());
  }

  /**
   * Returns a copy that asks only for some attributes, as in {@code "id", "author.name"}. The
   * others arrive as null, zero or empty.
   */
  public ClientQuery<T> select(String... fields) {
    return withParam("fields", String.join(",", fields));
  }

  /**
   * Returns a copy with one more condition that must hold. The values are texts, numbers, times,
   * enums or the like, and no character in them has a meaning.
   *
   * @param values none for a test of presence, one or more for one of equality, and otherwise one
   */
  public ClientQuery<T> where(String path, Operator operator, Object... values) {
    boolean presence = operator == Operator.PRESENT || operator == Operator.ABSENT;
    if (presence != (values.length == 0)) {
      throw new IllegalArgumentException(
          operator + (presence ? " takes no value." : " needs a value."));
    }
    return with(
        Stream.of(values)
            .map(SCALARS::text)
            .map(PercentCoding::encode)
            .collect(Collectors.joining(",", path + operator.symbol(), "")));
  }

  /** Returns a copy in which an attribute that allows fuzzy filters must contain that text. */
  public ClientQuery<T> whereContains(String path, String text) {
    return with(path + "=*" + PercentCoding.encode(text) + "*");
  }

  /**
   * Returns a copy with one more condition, written as in an address, such as {@code
   * "title=A*|draft=true"}. Never put a user's text in it.
   */
  public ClientQuery<T> whereMatches(String filter) {
    return with("(" + filter + ")");
  }

  /** Returns a copy with that order. A leading {@code -} descends. */
  public ClientQuery<T> order(String... keys) {
    return withParam("order", String.join(",", keys));
  }

  /** Returns a copy that asks for that many items on a page. */
  public ClientQuery<T> size(int items) {
    return withPaging("items", items);
  }

  /** Returns a copy that starts at that page. The first is 1. */
  public ClientQuery<T> page(int number) {
    return withPaging("page", number);
  }

  /** Returns a copy that skips that many items. */
  public ClientQuery<T> offset(int items) {
    return withParam("offset", Integer.toString(items));
  }

  /** Returns a copy that pages by cursor, ordered by that attribute. */
  public ClientQuery<T> cursorBy(String path) {
    return withPaging("by", path);
  }

  /** Returns a copy that asks for {@link Page#total()}. */
  public ClientQuery<T> counted() {
    return withPaging("total_count", true);
  }

  @Override
  public Map<String, String> parameters() {
    Map<String, String> all = new LinkedHashMap<>(params);
    Map<String, String> clauses = new LinkedHashMap<>(paging);
    if (all.containsKey("offset") && clauses.containsKey("items")) {
      all.put("limit", clauses.remove("items"));
    }
    all.put(
        "pagination",
        clauses.entrySet().stream()
            .map(clause -> clause.getKey() + "=" + clause.getValue())
            .collect(Collectors.joining(",")));
    all.put("filters", String.join("&", conditions));
    all.values().removeIf(String::isEmpty);
    return all;
  }

  private ClientQuery<T> withParam(String key, String text) {
    Map<String, String> more = new LinkedHashMap<>(params);
    more.put(key, text);
    return new ClientQuery<>(more, paging, conditions);
  }

  private ClientQuery<T> withPaging(String key, Object value) {
    Map<String, String> more = new LinkedHashMap<>(paging);
    more.put(key, value.toString());
    return new ClientQuery<>(params, more, conditions);
  }

  private ClientQuery<T> with(String condition) {
    return new ClientQuery<>(
        params, paging, Stream.concat(conditions.stream(), Stream.of(condition)).toList());
  }

  @Override
  public Page<T> applyTo(Collection<? extends T> all) {
    throw ServerSide.only("run a query");
  }

  @Override
  public Shape.Struct shape() {
    throw ServerSide.only("read a query");
  }

  @Override
  public Fields fields() {
    throw ServerSide.only("read a query");
  }

  @Override
  public Filter filter() {
    throw ServerSide.only("read a query");
  }

  @Override
  public Slice slice() {
    throw ServerSide.only("read a query");
  }

  @Override
  public Page<T> page(List<? extends T> read, LongSupplier count) {
    throw ServerSide.only("make a page");
  }
}
