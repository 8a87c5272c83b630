package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets the clients of an action's {@link Query} order by some attributes. The key that {@link
 * Paged} names is always allowed, and breaks ties.
 *
 * <pre>{@code
 * @Route("GET /") @Sortable(value = "title", byDefault = "-createdAt")
 * Page<Post> index(Query<Post> query); // ?order=title
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Sortable {
  /** Paths in wire names, such as {@code "author.name"}. */
  String[] value() default {};

  /**
   * The order where the client gives none, such as {@code "-createdAt,title"}. Its attributes are
   * allowed too.
   */
  String byDefault() default "";
}
