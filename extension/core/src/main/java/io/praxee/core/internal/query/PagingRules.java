package io.praxee.core.internal.query;

import io.praxee.Paged;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An action's {@link Paged}, with the settings filled in. */
record PagingRules(
    int size,
    int maxSize,
    int maxOffset,
    boolean cursors,
    boolean totalCount,
    boolean noContentIfEmpty) {
  static PagingRules of(@Nullable Paged paged, QuerySettings settings, Consumer<String> mistakes) {
    int size = paged == null ? 0 : paged.size();
    int maxSize =
        paged == null || paged.maxSize() == 0
            ? Math.max(size, settings.maxPageSize())
            : paged.maxSize();
    if (size < 0 || maxSize < Math.max(1, size) || maxSize > QuerySettings.LARGEST_PAGE) {
      mistakes.accept(
          "@Paged has the size "
              + size
              + " and the maxSize "
              + maxSize
              + ". Keep 1 <= size <= maxSize <= "
              + QuerySettings.LARGEST_PAGE
              + ".");
    }
    return new PagingRules(
        size == 0 ? Math.min(settings.pageSize(), maxSize) : size,
        maxSize,
        settings.maxOffset(),
        paged != null && paged.cursors(),
        paged != null && paged.totalCount(),
        paged != null && paged.noContentIfEmpty());
  }
}
