package io.praxee.web;

import java.util.Optional;
import java.util.Set;

/**
 * Values that last across one browser's requests. A request that does not use it neither loads nor
 * starts one. It needs {@code praxee.secret}.
 *
 * <pre>{@code
 * session.reset();                  // at every login and logout
 * session.put("user", user.id());
 * }</pre>
 */
public interface Session {
  /** Returns a text. */
  default Optional<String> get(String key) {
    return get(key, String.class);
  }

  /** Returns a copy of a value. */
  <T> Optional<T> get(String key, Class<T> type);

  /** Returns the keys that have a value. */
  Set<String> keys();

  /**
   * Sets a value.
   *
   * @throws CookieOverflowException if the session is kept in its cookie, and would not fit
   */
  void put(String key, Object value);

  /** Removes a value, if there is one. */
  void remove(String key);

  /** Ends the session, with its values and its CSRF tokens. The next value starts a new one. */
  void reset();
}
