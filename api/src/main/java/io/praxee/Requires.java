package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how many of some optional attributes, or of an action's parameters, a request must have.
 * Null does not count. {@code atMost = 1} makes them exclusive.
 *
 * <pre>{@code
 * @Requires(exactly = 1, of = {"email", "phone"})
 * record Contact(@Nullable String email, @Nullable String phone) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Requires.All.class)
public @interface Requires {
  /** Names on the wire. */
  String[] of();

  /** The only number allowed, in place of the two bounds. */
  int exactly() default -1;

  /** The least number. */
  int atLeast() default 0;

  /** The greatest number. */
  int atMost() default Integer.MAX_VALUE;

  /** Holds repeated rules. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface All {
    /** The rules. */
    Requires[] value();
  }
}
