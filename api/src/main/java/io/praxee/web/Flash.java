package io.praxee.web;

import io.praxee.Reply;
import java.util.Map;
import java.util.Optional;

/**
 * Values for the browser's next request, such as a message that follows a redirect. They outlast a
 * {@link Session#reset()}. It needs {@code praxee.secret}.
 *
 * <pre>{@code
 * @Inject Flash flash;
 *
 * return flash.notice("Saved.", redirects.to(Posts.class, posts -> posts.show(id)));
 * }</pre>
 */
public interface Flash {
  /** Returns a text. */
  default Optional<String> get(String key) {
    return get(key, String.class);
  }

  /** Returns a value that the last request left, or that this one has set. */
  <T> Optional<T> get(String key, Class<T> type);

  /** Returns the values that are text, in the order in which they were set. */
  Map<String, String> messages();

  /**
   * Sets a value for this request and the next.
   *
   * @throws CookieOverflowException if the flash would not fit its cookie
   */
  void put(String key, Object value);

  /** Sets a value for this request alone. */
  void now(String key, Object value);

  /** Carries all values over to the next request. */
  void keep();

  /** Carries one value over to the next request. */
  void keep(String key);

  /** Sets the value {@code notice}, and returns the redirect. */
  default <T> Reply<T> notice(String message, Reply<T> redirect) {
    put("notice", message);
    return redirect;
  }

  /** Sets the value {@code alert}, and returns the redirect. */
  default <T> Reply<T> alert(String message, Reply<T> redirect) {
    put("alert", message);
    return redirect;
  }
}
