package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a parameter, attribute or setting optional, with this value when it is absent.
 *
 * <pre>{@code
 * List<Post> index(@Default("false") boolean drafts, @Default("[]") List<String> tags);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Default {
  /** The value as it would stand in a query, or JSON for a list or an object. */
  String value();
}
