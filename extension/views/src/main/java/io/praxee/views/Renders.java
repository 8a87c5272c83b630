package io.praxee.views;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names an action's template, in place of its own name. The deployment fails if there is none.
 *
 * <pre>{@code
 * @Route("GET /drafts") @Renders("index")
 * List<Post> drafts();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface Renders {
  /** Another action's template, such as {@code edit}, or any, such as {@code posts/show}. */
  String value();
}
