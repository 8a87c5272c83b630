package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads several values from one text. On a list, {@code 4,8,15} gives its items. On a record of
 * scalars, {@code 4_2} gives its components, and the record is that text everywhere on the wire.
 *
 * <pre>{@code
 * List<Post> several(@Delimited List<Long> ids); // ?ids=4,8,15
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Delimited {
  /** What stands between two values. No value can contain it. */
  String value() default ",";
}
