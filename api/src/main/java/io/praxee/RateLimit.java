package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Answers 429 with {@code Retry-After} once a caller has sent too many requests. A window starts
 * with a caller's first request. All limits of the action, its endpoint and its package apply.
 *
 * <pre>{@code
 * @Route("POST /login") @RateLimit(requests = 10, per = "PT3M", by = RateLimit.By.ADDRESS)
 * Token login(@Payload Credentials credentials);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(RateLimit.All.class)
public @interface RateLimit {
  /** The requests that one window allows. */
  int requests();

  /** The length of a window as an ISO 8601 duration, of a second or more. */
  String per();

  /** Whose requests count together. */
  By by() default By.CALLER;

  /** A name under which several actions share one count. By default each has its own. */
  String name() default "";

  /** Whose requests count together. */
  enum By {
    /** Those of one {@linkplain Callers caller}, or of one address while they are anonymous. */
    CALLER,
    /** Those of one address. They are counted before authentication. */
    ADDRESS,
    /** Everyone's. */
    ALL
  }

  /** Holds repeated limits. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
  @interface All {
    /** The limits. */
    RateLimit[] value();
  }
}
