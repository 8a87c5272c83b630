package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps a stage, inside its {@link Before} and {@link After} callbacks. The method takes a {@link
 * Next}, and may take the {@link Exchange}. It must run the {@code Next} or return a {@link Reply}.
 *
 * <pre>{@code
 * @Around(stage = Stage.REQUEST)
 * void timed(Next next) {
 *   long start = System.nanoTime();
 *   next.run();
 *   record(System.nanoTime() - start);
 * }
 * }</pre>
 *
 * <p>A reply that it returns replaces a shortcut or an exception from inside. If it returns none,
 * they stay in force, even if it caught the exception.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface Around {
  /** The name of the stage. */
  String stage() default Stage.ACTION;

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Its place among the callbacks of its level; lower runs first. */
  int priority() default 0;
}
