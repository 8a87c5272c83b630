package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The status of an action that succeeds. Without it that is 200, or 204 for a {@code void} action
 * that sets no body.
 *
 * <pre>{@code
 * @Route("POST /") @Status(201)
 * Post create(@Payload NewPost post);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Status {
  /** The status, from 200 to 399. */
  int value();
}
