package io.praxee.jpa;

import io.praxee.Page;
import io.praxee.Query;
import io.praxee.jpa.internal.query.Search;
import io.praxee.query.Slice;
import jakarta.persistence.NonUniqueResultException;
import java.util.List;
import java.util.Optional;

/**
 * The rows that a {@link Query} is to run on. It is immutable. Reading loads no entity, and needs
 * no transaction.
 *
 * @param <T> the representation
 */
public final class Rows<T> {
  private final Class<T> representation;
  private final Search search;

  Rows(Class<T> representation, Search search) {
    this.representation = representation;
    this.search = search;
  }

  /**
   * Returns the rows that also meet a condition, which no filter of a client can widen.
   *
   * @param jpql a condition in which {@code this} is the entity and {@code ?1} is the first value
   */
  public Rows<T> where(String jpql, Object... values) {
    return new Rows<>(representation, search.where(jpql, List.of(values)));
  }

  /** Reads the page that the client asks for. */
  public Page<T> page(Query<T> query) {
    return query.page(
        read(query, query.slice()), () -> search.count(query.shape(), query.filter()));
  }

  /**
   * Reads the selected attributes of the only row, if there is one.
   *
   * @throws NonUniqueResultException if there are several
   */
  public Optional<T> one(Query<T> query) {
    List<T> found = read(query, new Slice(List.of(query.filter()), List.of(), true, 0, 2));
    if (found.size() > 1) {
      throw new NonUniqueResultException(
          "Several rows are a "
              + representation.getSimpleName()
              + " here. Narrow them with where().");
    }
    return found.stream().findFirst();
  }

  private List<T> read(Query<T> query, Slice slice) {
    return search.read(query.shape(), query.fields(), slice).stream()
        .map(representation::cast)
        .toList();
  }
}
