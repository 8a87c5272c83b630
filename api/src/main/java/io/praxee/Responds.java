package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a response that an action can give besides its success. An undeclared status is logged,
 * and in development mode becomes a 500. Statuses that Praxee or a plugin produces need no
 * declaration.
 *
 * <p>On an annotation of your own it makes a named response template:
 *
 * <pre>{@code
 * @Responds(value = 503, doc = "On a break.", headers = "Retry-After")
 * @Retention(RetentionPolicy.RUNTIME)
 * public @interface OnABreak {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(Responds.All.class)
public @interface Responds {
  /** The status. Naming that of the success adds detail to it. */
  int value();

  /** When it is sent, in Markdown. */
  String doc() default "";

  /**
   * The type of the body. By default an error has the endpoint's error shape, and a 2xx the
   * action's own type.
   */
  Class<?> body() default void.class;

  /** The media type, where it is not negotiated. */
  String mediaType() default "";

  /** Headers that it always has, each as {@code "Name"} or {@code "Name: regex"}. */
  String[] headers() default {};

  /** Holds repeated responses. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
  @interface All {
    /** The responses. */
    Responds[] value();
  }
}
