package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a request header to a parameter or a record component. On an action, an endpoint or a trait
 * it requires the header without passing it on.
 *
 * <pre>{@code
 * List<Post> index(@Header("X-Tenant") UUID tenant);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.PARAMETER,
  ElementType.RECORD_COMPONENT,
  ElementType.METHOD,
  ElementType.TYPE,
  ElementType.PACKAGE
})
@Repeatable(Header.All.class)
public @interface Header {
  /** The header's name, in any case. */
  String value();

  /** A regular expression that the whole value must match. */
  String pattern() default "";

  /** The only value allowed. */
  String equalTo() default "";

  /** Holds repeated headers. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
  @interface All {
    /** The headers. */
    Header[] value();
  }
}
