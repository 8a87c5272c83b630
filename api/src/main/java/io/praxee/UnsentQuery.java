package io.praxee;

import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import io.praxee.schema.Shape;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/** A query that no contract has checked, and so is only its text. */
record UnsentQuery<T>(Map<String, String> parameters) implements Query<T> {
  private static final List<String> NAMES =
      List.of("fields", "filters", "order", "sort", "pagination", "limit", "offset");

  UnsentQuery {
    parameters = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(parameters)));
    for (String name : parameters.keySet()) {
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "A query has no parameter \"" + name + "\", only " + String.join(", ", NAMES) + ".");
      }
    }
  }

  @Override
  public Page<T> applyTo(Collection<? extends T> all) {
    throw notReceived();
  }

  @Override
  public Shape.Struct shape() {
    throw notReceived();
  }

  @Override
  public Fields fields() {
    throw notReceived();
  }

  @Override
  public Filter filter() {
    throw notReceived();
  }

  @Override
  public Slice slice() {
    throw notReceived();
  }

  @Override
  public Page<T> page(List<? extends T> read, LongSupplier count) {
    throw notReceived();
  }

  private static IllegalStateException notReceived() {
    return new IllegalStateException(
        "Query.of() is for hrefs and clients. Only a query that an action received can run.");
  }
}
