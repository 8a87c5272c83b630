package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ignores the attributes of a payload that its type does not have. By default they get 400.
 *
 * <pre>{@code
 * @Route("POST /") @IgnoreUnknownAttributes
 * void receive(@Payload Webhook event);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface IgnoreUnknownAttributes {
  /** False refuses them again, where a wider declaration or a setting ignores them. */
  boolean value() default true;
}
