package io.praxee;

import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import io.praxee.schema.Shape;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * What a client asks of a collection or a single resource. As a parameter of an action it reads
 * {@code fields}, and the reply has only those attributes. Unless the action returns one {@code T},
 * it also reads {@code filters}, {@code order} or {@code sort}, {@code pagination}, {@code limit}
 * and {@code offset}.
 *
 * <pre>{@code
 * @Route("GET /")
 * @Filterable(value = "title", fuzzy = true)
 * @Sortable(value = {"title", "createdAt"}, byDefault = "-createdAt")
 * Page<Post> index(Query<Post> query);
 *
 * public Page<Post> index(Query<Post> query) {
 *   return query.applyTo(posts);
 * }
 * }</pre>
 *
 * <p>Only {@link #applyTo} is needed for a list, and {@code praxee-jpa} runs a query in a database.
 * The other methods serve further stores. If the client filters or orders by a {@link Privileged}
 * attribute without the privilege, {@link #applyTo}, {@link #filter} and {@link #slice} throw a
 * {@link ReplyException}.
 *
 * @param <T> the representation, a record or a bean
 */
public interface Query<T> {
  /** Returns a query that asks for the defaults, to pass to {@link Hrefs} or a client. */
  static <T> Query<T> of() {
    return of(Map.of());
  }

  /**
   * Returns a query to pass to {@link Hrefs} or a client. Of its methods only {@link #parameters}
   * works; the others throw an {@link IllegalStateException}.
   *
   * <pre>{@code
   * hrefs.to(Posts.class, posts -> posts.index(Query.of(Map.of("order", "title", "limit", "5"))));
   * }</pre>
   *
   * @param parameters as {@link #parameters} returns them
   * @throws IllegalArgumentException if a query has no parameter of some name
   */
  static <T> Query<T> of(Map<String, String> parameters) {
    return new UnsentQuery<>(parameters);
  }

  /** Returns the parameters that were given, by name, without the encoding of a URL. */
  Map<String, String> parameters();

  /** Filters, orders and pages the items, which are left as they are. */
  Page<T> applyTo(Collection<? extends T> all);

  /** Returns the shape of {@code T}. */
  Shape.Struct shape();

  /**
   * Returns the attributes that items must hold: those to be sent, and those that a cursor needs.
   * The rest may be left empty.
   */
  Fields fields();

  /** Returns the client's filter, which is true of everything if it gave none. */
  Filter filter();

  /** Returns what to read for the page. */
  Slice slice();

  /**
   * Makes the page, and has the response announce it in {@code Link} and {@code Total-Count}.
   *
   * @param read the items of {@link #slice()}
   * @param count the number of items that pass {@link #filter()}; it is called only if the total is
   *     wanted
   */
  Page<T> page(List<? extends T> read, LongSupplier count);
}
