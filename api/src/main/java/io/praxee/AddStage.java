package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a stage, which callbacks can name like any other. Its parameters and result are
 * those of {@link Before}. Set one of {@link #before()} and {@link #after()}.
 *
 * <pre>{@code
 * @AddStage(value = "authorize", after = Stage.HEADERS_AND_PARAMS)
 * Reply<?> authorize(Exchange exchange) { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface AddStage {
  /** The name of the new stage. */
  String value();

  /** The stage that the new one precedes. */
  String before() default "";

  /** The stage that the new one follows. */
  String after() default "";
}
