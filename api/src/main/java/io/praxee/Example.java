package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Shows a value in the documentation, in place of a generated one. An example that its own type or
 * constraints refuse fails the deployment.
 *
 * <pre>{@code
 * record Post(@Example("how-to-train-your-dragon") String slug) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Example {
  /** The value as it would stand in a query. For a list it is one item. */
  String value();
}
