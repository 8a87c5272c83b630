package io.praxee.jpa;

import java.util.List;
import java.util.Optional;

/** The values that a {@linkplain Mapping#computed computed} attribute declared that it needs. */
public interface Row {
  /**
   * Returns the value at a path of the entity.
   *
   * @throws IllegalStateException if it is null
   * @throws IllegalArgumentException if the path was not declared
   */
  <V> V get(String path, Class<V> type);

  /** Returns a value that may be null. */
  <V> Optional<V> find(String path, Class<V> type);

  /** Returns the values at a path that leads through a collection. */
  <V> List<V> list(String path, Class<V> type);
}
