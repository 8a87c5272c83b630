package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method before a stage. If it returns a {@link Reply}, the request shortcuts to the
 * response stage; {@code null} or {@code void} goes on. It may take the {@link Exchange}.
 *
 * <pre>{@code
 * @Before(except = {"index", "show"})
 * Reply<?> onlyOwners(Exchange exchange) {
 *   return store.owns(exchange) ? null : Reply.forbidden();
 * }
 * }</pre>
 *
 * <p>Callbacks of plugins run first, then those of {@link ApplicationWide} beans, then a
 * superclass's, then a subclass's. Within each, a lower priority runs first, and equal ones run as
 * they stand in the source.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface Before {
  /** The name of the stage. */
  String stage() default Stage.ACTION;

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Its place among the callbacks of its level; lower runs first. */
  int priority() default 0;
}
