package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Answers 400 to query keys that an action does not declare. By default they are ignored.
 *
 * <pre>{@code
 * @Endpoint @RefuseUnknownParams
 * public interface Posts { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface RefuseUnknownParams {
  /** False ignores them again, where a wider declaration or a setting refuses them. */
  boolean value() default true;
}
