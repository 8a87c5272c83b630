package io.praxee.web;

import io.praxee.plugin.NeedsPlugin;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Overrides the choice of when an unsafe request needs a CSRF token. By default it does wherever a
 * cookie carries the identity.
 *
 * <pre>{@code
 * @Route("POST /webhook") @CsrfProtection(false)
 * void receive(@Payload Webhook event);
 * }</pre>
 */
@NeedsPlugin("web")
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface CsrfProtection {
  /** True checks every unsafe request that no token authenticates; false checks none. */
  boolean value() default true;
}
