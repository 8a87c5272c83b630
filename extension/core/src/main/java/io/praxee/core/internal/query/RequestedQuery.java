package io.praxee.core.internal.query;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Page;
import io.praxee.Query;
import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.core.internal.binding.write.View;
import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The query of one request. */
final class RequestedQuery<T> implements Query<T> {
  /** The page that the response announces. */
  static final Key<Page<?>> PAGE = Key.named("page");

  private final QueryRules rules;
  private final Exchange exchange;
  private final QueryParams given;
  private final Fields selected;
  private final Filter filter;
  private final Paging paging;
  private final Mentions mentions;

  RequestedQuery(
      QueryRules rules,
      Exchange exchange,
      QueryParams given,
      Fields selected,
      Filter filter,
      Paging paging,
      Mentions mentions) {
    this.rules = rules;
    this.exchange = exchange;
    this.given = given;
    this.selected = selected;
    this.filter = filter;
    this.paging = paging;
    this.mentions = mentions;
  }

  View view() {
    long most = selected.equals(rules.usual()) ? Long.MAX_VALUE : rules.settings().maxWritten();
    return new SelectedView(shape().type(), selected, new Privileges(exchange), most);
  }

  @Override
  public Map<String, String> parameters() {
    return given.given();
  }

  @Override
  public Page<T> applyTo(Collection<? extends T> all) {
    List<T> read = InMemory.read(all, slice());
    return page(read, () -> all.stream().filter(item -> InMemory.passes(item, filter)).count());
  }

  @Override
  public Shape.Struct shape() {
    return rules.shape();
  }

  @Override
  public Fields fields() {
    Fields needed =
        rules.privileged()
            ? Selections.visible(selected, shape(), new Privileges(exchange))
            : selected;
    if (paging.style() == Paging.Style.CURSOR) {
      for (SortKey key : paging.order()) {
        needed = Selections.union(needed, Selections.of(key.path()));
      }
    }
    return needed;
  }

  @Override
  public Filter filter() {
    mentions.check(new Privileges(exchange));
    return filter;
  }

  @Override
  public Slice slice() {
    Filter asked = filter();
    List<Filter> ranges =
        paging.position().isEmpty()
            ? List.of(asked)
            : Keyset.after(paging.order(), paging.position()).stream()
                .<Filter>map(range -> new Filter.All(List.of(asked, range)))
                .toList();
    return new Slice(
        ranges, paging.order(), rules.orders().hasKey(), paging.offset(), paging.size() + 1);
  }

  @Override
  public Page<T> page(List<? extends T> read, LongSupplier count) {
    boolean more = read.size() > paging.size();
    List<? extends T> items = more ? read.subList(0, paging.size()) : read;
    OptionalLong total =
        paging.counted() ? OptionalLong.of(count.getAsLong()) : OptionalLong.empty();
    Page<T> page =
        new ListedPage<>(items, total, links(more ? items.get(items.size() - 1) : null, total));
    exchange.put(PAGE, page);
    return page;
  }

  private Map<String, URI> links(@Nullable Object last, OptionalLong total) {
    Map<String, URI> links =
        new PageLinks(exchange.request().url(), paging, rules.paging()).around(last, total);
    URI next = links.get("next");
    // A server would fail on the header, or refuse the link.
    if (paging.style() == Paging.Style.CURSOR
        && next != null
        && next.toASCIIString().length() > rules.settings().maxLinkLength()) {
      throw new QueryError(
              "too_long",
              "The page ends at an item whose values are too long for a cursor. Choose another order, or page by number.")
          .refusalOf("pagination");
    }
    return links;
  }
}
