package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Announces an action's retirement in the {@code Deprecation} and {@code Sunset} headers.
 *
 * <pre>{@code
 * @Route("GET /latest") @Deprecation(since = "2026-01-31", sunset = "2027-01-31")
 * Post latest();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Deprecation {
  /** The day from which it is deprecated, such as {@code 2026-01-31}, in UTC. */
  String since();

  /** The day from which it may be gone. */
  String sunset() default "";

  /** The address of a page that says what to do. */
  String link() default "";
}
