package io.praxee.views;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the action whose page holds the form for this one. If a browser's payload is invalid, that
 * page is shown again with status 422, what was typed, and the errors. Its action runs with all its
 * callbacks, and takes its captures from this request: by name within an endpoint, and else by
 * position.
 *
 * <p>Without it, {@code update} has the page {@code edit} and {@code create} has {@code newForm}.
 *
 * <pre>{@code
 * @Route("POST /login") @Status(303) @FormPage("loginForm")
 * Reply<Void> login(@Payload Credentials credentials);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface FormPage {
  /** The name of an action with a {@code GET} route. */
  String value();

  /** Its endpoint; by default that of this action. */
  Class<?> endpoint() default void.class;
}
