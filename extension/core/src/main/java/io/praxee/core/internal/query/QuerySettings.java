package io.praxee.core.internal.query;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/** The settings under {@code praxee.query}. */
public record QuerySettings(
    @Doc("The number of items on a page, where neither client nor contract names one.")
        @Default("25")
        @Min(1)
        int pageSize,
    @Doc("The most items on a page, where the contract names no maximum.")
        @Default("100")
        @Min(1)
        @Max(QuerySettings.LARGEST_PAGE)
        int maxPageSize,
    @Doc("The most items that `page` or `offset` may skip.") @Default("10000000") @Min(0)
        int maxOffset,
    @Doc("The most characters in the query string without its paging.") @Default("4096") @Min(1)
        int maxLength,
    @Doc("The most levels in `fields`, in a path, and in a filter's parentheses.")
        @Default("10")
        @Min(1)
        @Max(100)
        int maxDepth,
    @Doc("The most attributes that `fields` may select.") @Default("300") @Min(1) int maxFields,
    @Doc("The most attributes in a reply whose `fields` the client chose.")
        @Default("1000000")
        @Min(1)
        int maxWritten,
    @Doc("The most conditions in `filters`.") @Default("50") @Min(1) int maxConditions,
    @Doc("The most values in `filters`.") @Default("500") @Min(1) int maxValues,
    @Doc(
            "The most characters in `Link`. Beyond it, links other than `next` are left out, and a cursor is refused.")
        @Default("6000")
        @Min(1)
        int maxLinkLength) {
  static final int LARGEST_PAGE = 1_000_000;
}
