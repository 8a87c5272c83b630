package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record the application's own configuration. Inject it anywhere: it is read from
 * MicroProfile Config at deployment, which a bad value fails.
 *
 * <pre>{@code
 * @Settings("blog")
 * public record BlogSettings(@Default("20") @Max(100) int pageSize, Optional<URI> mirror) {}
 * }</pre>
 *
 * <p>A component's key is its name in lower case with hyphens: {@code blog.page-size}. It is
 * required unless it is nullable, {@code Optional}, a list or a map, or has a {@link Default}.
 * Constraints are checked, and a {@link Doc} is quoted when a value is refused.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface Settings {
  /** What the keys start with, without the final dot. */
  String value();

  /**
   * Keeps a setting's value out of messages. A key with a word such as {@code secret}, {@code
   * password}, {@code token} or {@code key} needs no mark.
   */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.RECORD_COMPONENT})
  @interface Secret {}
}
