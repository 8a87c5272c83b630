package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of an {@link Endpoint} an action. An action may have several routes.
 *
 * <pre>{@code
 * @Route("GET /{id:\\d+}")
 * @Route(value = "GET //drafts/{id}", name = "draft", fixed = "draft=true")
 * Post show(long id, @Default("false") boolean draft);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
@Repeatable(Route.All.class)
public @interface Route {
  /**
   * A verb, or {@code ANY}, and a path under the endpoint's prefix. A path that starts with two
   * slashes leaves the prefix and the parent out.
   *
   * <p><code>{name}</code> captures text within one segment, and <code>{name:regex}</code> only
   * text that matches. <code>{name*}</code> captures across segments. So does a bare {@code *},
   * whose matches go to a {@code List<String>} parameter named {@code splat}.
   */
  String value();

  /** A name by which {@link Hrefs} builds and parses this route. */
  String name() default "";

  /** Paths, written like that of {@link #value()}, which this route does not match. */
  String[] except() default {};

  /** Parameter values that this route supplies as if captured, each as {@code "name=value"}. */
  String[] fixed() default {};

  /** Whether a suffix such as {@code .json} may follow the path and choose the reply's format. */
  boolean formatSuffix() default false;

  /** Holds repeated routes. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface All {
    /** The routes. */
    Route[] value();
  }
}
