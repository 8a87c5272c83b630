package io.praxee.jpa.internal.query;

import io.praxee.jpa.Row;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an attribute comes from, checked against the persistence unit. */
sealed interface Origin {
  /** A stored value, or with a table an object; in either case perhaps a collection of them. */
  record Stored(Trail trail, @Nullable Table table) implements Origin {}

  record Expression(Class<?> type, String jpql) implements Origin {}

  record Computed(Function<Row, ? extends @Nullable Object> function, Map<String, Trail> needs)
      implements Origin {}
}
