package io.praxee.query;

import java.util.List;

/**
 * What a store reads for one page: the items of each range in turn, each range in order, until it
 * has as many as the limit.
 *
 * @param ranges the client's filter, or after a cursor up to three narrower ones that an index on
 *     the order can seek to
 * @param order the levels of the order
 * @param keyed whether they include the collection's key; if not, the store must break ties in a
 *     way of its own
 * @param offset how many items to skip; unless it is zero there is exactly one range
 * @param limit one more than the page holds, which shows whether another page follows
 */
public record Slice(
    List<Filter> ranges, List<SortKey> order, boolean keyed, int offset, int limit) {}
