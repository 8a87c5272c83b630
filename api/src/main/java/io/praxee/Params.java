package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Spreads a record: each component is a capture, a query parameter or a {@link Header}.
 *
 * <p>On a parameter, the action receives the record. On an action, an endpoint or a trait it names
 * the record, and {@link IncomingRequest#params} returns it.
 *
 * <pre>{@code
 * record Range(LocalDate from, LocalDate to) {}
 *
 * List<Post> index(@Params Range range); // ?from=2026-01-01&to=2026-01-31
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Params {
  /** The records, where this does not stand on a parameter. */
  Class<? extends Record>[] value() default {};
}
