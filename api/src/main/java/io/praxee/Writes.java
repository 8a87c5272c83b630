package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits the media types in which an action answers. A client that accepts none of them gets 406.
 * An action that returns text, bytes or a {@link Body} may name any type.
 *
 * <pre>{@code
 * @Route("GET /export") @Writes("text/csv")
 * String export();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Writes {
  /** Media types, the preferred one first. */
  String[] value();
}
