package io.praxee;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * A part of a collection, made by a {@link Query}. It is an unmodifiable list, and is sent as one.
 *
 * @param <T> the type of the items
 */
public interface Page<T> extends List<T> {
  /**
   * Returns the number of items on all pages together, if the client or the contract asked for it.
   */
  OptionalLong total();

  /**
   * Returns the addresses of other pages under {@code next}, {@code prev}, {@code first} and {@code
   * last}, as far as they are known.
   */
  Map<String, URI> links();

  /** Returns the same page with each item replaced. */
  <R> Page<R> map(Function<? super T, ? extends R> replacement);
}
