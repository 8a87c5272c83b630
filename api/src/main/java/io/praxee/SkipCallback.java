package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves out a callback of a superclass, of a bean in use or of an application-wide bean.
 *
 * <pre>{@code
 * @SkipCallback(value = "requireLogin", only = "create")
 * public class SessionsController extends MembersController implements Sessions { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Repeatable(SkipCallback.All.class)
public @interface SkipCallback {
  /** The name of the callback's method. */
  String value();

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Holds repeated skips. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface All {
    /** The skips. */
    SkipCallback[] value();
  }
}
