package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Changes how an action's {@link Query} pages. A collection is paged without it too.
 *
 * <pre>{@code
 * @Route("GET /") @Paged(size = 50, cursors = true)
 * Page<Post> index(Query<Post> query);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Paged {
  /** The number of items where the client names none; by default {@code praxee.query.page-size}. */
  int size() default 0;

  /** The most items that a client may ask for; by default {@code praxee.query.max-page-size}. */
  int maxSize() default 0;

  /**
   * The attributes that together tell any two items apart, and never change. By default it is
   * {@code id}. A collection with no key has no cursors.
   */
  String[] key() default {};

  /** Whether a client that names no page and no offset gets cursors in place of page numbers. */
  boolean cursors() default false;

  /** Whether {@code Total-Count} is sent unless the client declines it. It costs a count. */
  boolean totalCount() default false;

  /** Whether an empty page is answered with 204 in place of {@code 200 []}. */
  boolean noContentIfEmpty() default false;
}
