package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the parameter that receives the request's body, in the format that {@code Content-Type}
 * names. A {@code String}, a {@code byte[]} or an {@link Upload} receives the body unparsed.
 *
 * <pre>{@code
 * @Route("POST /") @Status(201)
 * Post create(@Payload NewPost post);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER})
public @interface Payload {
  /**
   * A key that the payload may be wrapped in. With {@code "user"}, both <code>{"user": {"name":
   * "Ana"}}</code> and <code>{"name": "Ana"}</code> are read.
   */
  String root() default "";
}
