package io.praxee.views;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the template under {@code layouts/} that encloses pages. It may stand on an action, an
 * endpoint, a controller or a superclass of one; the nearest that applies to the action wins.
 *
 * <pre>{@code
 * @Layout(value = "print", only = "show")
 * public class InvoicesController implements Invoices { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE, ElementType.ANNOTATION_TYPE})
@Repeatable(Layout.All.class)
public @interface Layout {
  /** Stands for no layout. */
  String NONE = "";

  /** The layout's name, or {@link #NONE}. */
  String value();

  /** The names of the actions that it applies to; by default all. */
  String[] only() default {};

  /** The names of the actions that it does not apply to. */
  String[] except() default {};

  /** Holds repeated layouts. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE, ElementType.ANNOTATION_TYPE})
  @interface All {
    /** The layouts. */
    Layout[] value();
  }
}
