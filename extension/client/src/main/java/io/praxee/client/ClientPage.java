package io.praxee.client;

import static java.util.Objects.requireNonNull;

import io.praxee.Page;
import io.praxee.Query;
import java.net.URI;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A page that a client received, which can fetch the others through its {@code Link} header.
 *
 * <pre>{@code
 * List<Post> all = ClientPage.of(posts.index(query)).andFollowing().toList();
 * }</pre>
 *
 * @param <T> the type of the items
 */
public final class ClientPage<T> extends AbstractList<T> implements Page<T>, RandomAccess {
  private final List<T> items;
  private final OptionalLong total;
  private final Map<String, URI> links;
  private final Function<URI, ClientPage<T>> fetch;

  private ClientPage(
      List<T> items,
      OptionalLong total,
      Map<String, URI> links,
      Function<URI, ClientPage<T>> fetch) {
    this.items = items;
    this.total = total;
    this.links = links;
    this.fetch = fetch;
  }

  /**
   * Returns the result of a client's action that takes a {@link Query}, as what it is.
   *
   * @throws IllegalArgumentException if it came from anywhere else
   */
  public static <T> ClientPage<T> of(List<T> page) {
    ServerSide.narrowed(page, ClientPage.class);
    return (ClientPage<T>) page;
  }

  static <T> ClientPage<T> read(
      Response response, Navigator navigator, Function<@Nullable Object, List<T>> reader) {
    return new ClientPage<>(
        response.status() == 204 ? List.of() : response.json(reader),
        response.header("Total-Count").filter(count -> count.matches("[0-9]{1,18}")).stream()
            .mapToLong(Long::parseLong)
            .findFirst(),
        LinkHeader.read(response),
        href -> read(navigator.again(response.request(), href), navigator, reader));
  }

  /** Fetches the page behind {@code next}, {@code prev}, {@code first} or {@code last}. */
  public Optional<ClientPage<T>> follow(String relation) {
    return Optional.ofNullable(links.get(relation)).map(fetch);
  }

  /**
   * Returns these items and those of all later pages. A page is fetched only when it is reached.
   */
  public Stream<T> andFollowing() {
    Iterator<T> all =
        new Iterator<>() {
          private final Set<URI> visited = new HashSet<>();
          private ClientPage<T> page = ClientPage.this;
          private Iterator<T> rest = page.iterator();

          @Override
          public boolean hasNext() {
            while (!rest.hasNext() && page.links.containsKey("next")) {
              URI next = requireNonNull(page.links.get("next"));
              if (!visited.add(next)) {
                throw new ClientException(
                    "The pages of " + next.getRawPath() + " lead round in a circle.", null);
              }
              page = fetch.apply(next);
              rest = page.iterator();
            }
            return rest.hasNext();
          }

          @Override
          public T next() {
            if (!hasNext()) {
              throw new java.util.NoSuchElementException();
            }
            return rest.next();
          }
        };
    return StreamSupport.stream(
        java.util.Spliterators.spliteratorUnknownSize(all, java.util.Spliterator.ORDERED), false);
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
  public <R> ClientPage<R> map(Function<? super T, ? extends R> replacement) {
    return new ClientPage<>(
        items.stream().<R>map(replacement).toList(),
        total,
        links,
        href -> fetch.apply(href).map(replacement));
  }
}
