package io.praxee.core.internal.query;

import io.praxee.Page;
import java.net.URI;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.function.Function;

/** A page whose items are in a list. */
final class ListedPage<T> extends AbstractList<T> implements Page<T>, RandomAccess {
  private final List<T> items;
  private final OptionalLong total;
  private final Map<String, URI> links;

  ListedPage(List<? extends T> items, OptionalLong total, Map<String, URI> links) {
    this.items = List.copyOf(items);
    this.total = total;
    this.links = links;
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public OptionalLong total() {
    return total;
  }

  @Override
  public Map<String, URI> links() {
    return links;
  }

  @Override
  public <R> Page<R> map(Function<? super T, ? extends R> replacement) {
    return new ListedPage<>(items.stream().<R>map(replacement).toList(), total, links);
  }
}
