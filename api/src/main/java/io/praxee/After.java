package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method after a stage that ended with no shortcut and no exception. Its parameters, result
 * and order are those of {@link Before}.
 *
 * <pre>{@code
 * @After(only = {"create", "update"})
 * void audit(Exchange exchange) { log.changed(exchange.request().url()); }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface After {
  /** The name of the stage. */
  String stage() default Stage.ACTION;

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Its place among the callbacks of its level; lower runs first. */
  int priority() default 0;
}
