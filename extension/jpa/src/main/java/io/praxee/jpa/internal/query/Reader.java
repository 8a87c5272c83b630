package io.praxee.jpa.internal.query;

import org.jspecify.annotations.Nullable;

/** Makes one value from a row. */
interface Reader {
  @Nullable Object read(@Nullable Object[] row);
}
