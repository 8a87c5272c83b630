package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The {@code Cache-Control} of successful reads and their 304s, unless the action sets another.
 * With {@code no-store} it covers every verb and status.
 *
 * <pre>{@code
 * @Route("GET /{id}") @CacheControl("private, max-age=60")
 * Post show(long id);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface CacheControl {
  /** The directives, such as {@code "private, max-age=60"}. A misspelt one fails the deployment. */
  String value();
}
