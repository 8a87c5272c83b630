package io.praxee.web;

import jakarta.inject.Qualifier;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;

/**
 * The request's cookies, and those to send. Without a qualifier they are plain: the client can read
 * and change them.
 *
 * <pre>{@code
 * @Inject Cookies cookies;
 * @Inject @Cookies.Encrypted Cookies vault;
 *
 * cookies.set("locale", "fr", CookieOptions.PERMANENT);
 * Optional<Basket> basket = vault.get("basket", Basket.class);
 * }</pre>
 *
 * <p>A signed or encrypted cookie is absent if it was changed, renamed or has expired.
 */
public interface Cookies {
  /** Returns a cookie's text, as this request has left it so far. */
  default Optional<String> get(String name) {
    return get(name, String.class);
  }

  /** Returns a cookie's value, as this request has left it so far. */
  <T> Optional<T> get(String name, Class<T> type);

  /** Sets a cookie that lasts until the browser closes. */
  default void set(String name, Object value) {
    set(name, value, CookieOptions.DEFAULT);
  }

  /**
   * Sets a cookie.
   *
   * @throws CookieOverflowException if browsers would discard it for its size
   * @throws IllegalArgumentException if they would for its name or its options
   */
  void set(String name, Object value, CookieOptions options);

  /** Deletes a cookie that has the default path and domain. */
  default void delete(String name) {
    delete(name, CookieOptions.DEFAULT);
  }

  /** Deletes the cookie with the path and domain of the options. */
  void delete(String name, CookieOptions options);

  /** Selects cookies that the client can read but not change. They need {@code praxee.secret}. */
  @Qualifier
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD})
  @interface Signed {}

  /**
   * Selects cookies that the client can neither read nor change. They need {@code praxee.secret}.
   */
  @Qualifier
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD})
  @interface Encrypted {}
}
