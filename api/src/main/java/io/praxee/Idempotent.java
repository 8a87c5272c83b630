package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a client repeat a change safely by sending an {@code Idempotency-Key}. A caller's first
 * request with a key runs; a repeat gets the same reply, and another request with that key gets
 * 422. On an endpoint it applies to the actions that are no reads.
 *
 * <pre>{@code
 * @Route("POST /") @Status(201) @Idempotent(required = true)
 * Payment create(@Payload NewPayment payment);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Idempotent {
  /** Whether a request must have a key. */
  boolean required() default false;
}
