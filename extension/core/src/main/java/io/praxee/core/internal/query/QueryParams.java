package io.praxee.core.internal.query;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The parameters of a collection's query. {@link QueryDocs} describes them for each action. */
record QueryParams(
    @Nullable String fields,
    @Nullable String filters,
    @Nullable String order,
    @Nullable String sort,
    @Nullable String pagination,
    @Nullable Integer limit,
    @Nullable Integer offset) {
  Map<String, String> given() {
    Map<String, String> given = new TreeMap<>();
    BiConsumer<String, @Nullable Object> put =
        (name, value) -> given.compute(name, (key, none) -> Objects.toString(value, null));
    put.accept("fields", fields);
    put.accept("filters", filters);
    put.accept("order", order);
    put.accept("sort", sort);
    put.accept("pagination", pagination);
    put.accept("limit", limit);
    put.accept("offset", offset);
    return Collections.unmodifiableMap(given);
  }

  /** The parameter of a single resource's query. */
  record Single(@Nullable String fields) {
    QueryParams widened() {
      return new QueryParams(fields, null, null, null, null, null, null);
    }
  }
}
