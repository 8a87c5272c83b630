package io.praxee;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Builds and parses the addresses of actions. Inject it, or take it from the {@link Exchange}.
 *
 * <pre>{@code
 * URI href = hrefs.to(Posts.class, posts -> posts.show(blogId, 7, false));  // /blogs/1/posts/7
 * }</pre>
 *
 * <p>An href starts at the server's root, so it includes the context path and a trusted proxy's
 * prefix. Outside a request it starts at {@code praxee.base-url}, or else at the routes' own root.
 */
public interface Hrefs {
  /**
   * Returns the address of the action that the function calls, by the first of its routes that the
   * arguments fit. Arguments that the path does not hold go in the query, unless they are null or
   * the default. Payloads and headers are ignored. A capture with no argument comes from {@link
   * UrlDefaults}, and then from the current request.
   *
   * @throws IllegalArgumentException if no route fits
   */
  <E> URI to(Class<E> endpoint, Consumer<E> call);

  /** Like {@link #to(Class, Consumer)}, by the route with that {@link Route#name()}. */
  <E> URI to(Class<E> endpoint, String routeName, Consumer<E> call);

  /**
   * Returns a resource's own address, that of the {@link Canonical} action.
   *
   * @param captures the values of the last captures of the path, in their order there
   */
  URI canonical(Class<?> endpoint, Object... captures);

  /**
   * Reads a canonical href or URL.
   *
   * @return the captures by name, converted and validated; empty if it is not such an address
   */
  Optional<Map<String, Object>> parse(Class<?> endpoint, String href);

  /** Like {@link #parse(Class, String)}, for the route with that {@link Route#name()}. */
  Optional<Map<String, Object>> parse(Class<?> endpoint, String routeName, String href);

  /**
   * Adds protocol, host and port to an href.
   *
   * @throws IllegalStateException outside a request, unless {@code praxee.base-url} is set
   */
  URI absolute(URI href);

  /**
   * Returns a link to the action that the function calls, with the verb and media types that the
   * contract gives it. Its address is that of {@link #to(Class, Consumer)}, made absolute where the
   * host is known.
   */
  <E> Link link(String rel, Class<E> endpoint, Consumer<E> call);

  /**
   * Like {@link #link(String, Class, Consumer)}, by the first route of the named action.
   *
   * @param captures the values of the last captures of the path, in their order there
   */
  Link link(String rel, Class<?> endpoint, String action, Object... captures);
}
