package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an endpoint an error shape of its own.
 *
 * <pre>{@code
 * @Endpoint @Errors(Messages.class)
 * public interface Posts { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Errors {
  /** The class of the bean. */
  Class<? extends ErrorShape<?>> value();
}
