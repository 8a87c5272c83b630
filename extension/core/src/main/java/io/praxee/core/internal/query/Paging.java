package io.praxee.core.internal.query;

import io.praxee.query.SortKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page that a client asks for.
 *
 * @param position the values of the order's first levels that the page comes after; empty at the
 *     start
 */
record Paging(
    Style style,
    List<SortKey> order,
    List<@Nullable Object> position,
    int offset,
    int size,
    boolean counted) {
  /** How the client names pages, and so how links do. */
  enum Style {
    NUMBER,
    OFFSET,
    CURSOR
  }
}
