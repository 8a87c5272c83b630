package io.praxee;

import io.praxee.query.Operator;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets the clients of an action's {@link Query} filter by some attributes. No other is allowed.
 *
 * <pre>{@code
 * @Route("GET /") @Filterable({"status", "author.name"})
 * Page<Post> index(Query<Post> query); // ?filters=status=draft
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(Filterable.All.class)
public @interface Filterable {
  /**
   * Paths in wire names, such as {@code "author.name"}. {@code "*.code"} allows that last name at
   * any depth.
   */
  String[] value();

  /** The allowed operators; by default all that suit the attribute's type. */
  Operator[] operators() default {};

  /** Whether a text may start or end with the wildcard {@code *}. */
  boolean fuzzy() default false;

  /** Holds repeated declarations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
  @interface All {
    /** The declarations. */
    Filterable[] value();
  }
}
