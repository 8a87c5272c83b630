package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a type the media type under which it is sent.
 *
 * <pre>{@code
 * @Representation("application/vnd.acme.post")
 * public record Post(long id, String title) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface Representation {
  /**
   * The media type without a suffix: {@code application/vnd.acme.post} is sent with {@code +json}.
   */
  String value();
}
