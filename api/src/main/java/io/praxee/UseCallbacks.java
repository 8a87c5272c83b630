package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Applies the callbacks, stages and rescues of another bean to this controller, ahead of its own.
 *
 * <pre>{@code
 * @UseCallbacks(value = Audit.class, except = "index")
 * public class PostsController implements Posts { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Repeatable(UseCallbacks.All.class)
public @interface UseCallbacks {
  /** The class of the bean. */
  Class<?> value();

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Holds repeated uses. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface All {
    /** The uses. */
    UseCallbacks[] value();
  }
}
