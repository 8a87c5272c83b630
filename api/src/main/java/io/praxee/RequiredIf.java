package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Requires an optional attribute or parameter when another one is sent, or has a certain value.
 *
 * <pre>{@code
 * record Order(Delivery delivery, @RequiredIf(value = "delivery", equalTo = "POST") @Nullable String address) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface RequiredIf {
  /** The wire name of a sibling. Give either this or {@link #param}. */
  String value() default "";

  /** The wire name of one of the action's parameters or headers, for an attribute of a payload. */
  String param() default "";

  /** The values, as in a query, of which the other must have one. With none, any that is sent. */
  String[] equalTo() default {};
}
