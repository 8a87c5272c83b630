package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits the media types in which an action takes its payload. Any other gets 415.
 *
 * <pre>{@code
 * @Route("POST /") @Reads("application/json")
 * Post create(@Payload NewPost post);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Reads {
  /** Media types, such as {@code application/json}. */
  String[] value();
}
