package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an action heed conditional requests. A read that sets no {@code ETag} gets a weak one from
 * its body, and answers 304 if the client has that. To spare the work as well as the bytes, or to
 * guard a change, take {@link Preconditions}, which needs no annotation.
 *
 * <pre>{@code
 * @Route("GET /") @Conditional
 * List<Tag> index();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Conditional {
  /** Whether a change with no precondition gets 428. Reads never need one. */
  boolean required() default false;
}
