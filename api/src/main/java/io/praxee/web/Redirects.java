package io.praxee.web;

import io.praxee.Hrefs;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.Responds;
import io.praxee.Status;
import java.net.URI;
import java.util.function.Consumer;

/**
 * Makes redirects that stay on this host. Their status is 303, which the action declares with
 * {@link Status} or {@link Responds}.
 *
 * <pre>{@code
 * return redirects.to(Posts.class, posts -> posts.show(id));
 * return redirects.withStatus(301).to("/new-home");
 * }</pre>
 */
public interface Redirects {
  /**
   * Redirects to the action that the function calls, as {@link Hrefs#to(Class, Consumer)} finds it.
   */
  <T, E> Reply<T> to(Class<E> endpoint, Consumer<E> call);

  /**
   * Redirects to a URL or a path, which may be the client's input. A path that starts with a slash
   * starts at the server's root, as an href does.
   *
   * @throws ReplyException with 400, unless the target is on this host or on one of {@code
   *     praxee.web.redirects.allowed-hosts}
   */
  <T> Reply<T> to(String target);

  /**
   * Redirects to the page that the client came from, if it names one that {@link #to(String)}
   * allows.
   */
  <T> Reply<T> back(URI fallback);

  /** Redirects to any URL. Never pass it the client's input. */
  <T> Reply<T> toAnyHost(URI target);

  /** Returns redirects with another status from 300 to 399. */
  Redirects withStatus(int status);
}
