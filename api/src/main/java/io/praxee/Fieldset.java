package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a selection of a representation's attributes, for actions that take a {@link Query}.
 *
 * <pre>
 * &#64;Fieldset("id,title,author{name}")                  // what is sent if the client selects nothing
 * &#64;Fieldset(name = "full", value = "&#64;default,text")   // fields=&#64;full
 * public record Post(long id, String title, String text, Author author) {}
 * </pre>
 *
 * <p>With none declared, the default is every attribute but those that lead back to the same type.
 * On an action it replaces the default for that action, and has no name.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Fieldset.All.class)
public @interface Fieldset {
  /** The selection, written as the {@code fields} parameter is. */
  String value();

  /** The name, which clients write after an at sign. */
  String name() default "default";

  /** Holds repeated fieldsets. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @interface All {
    /** The fieldsets. */
    Fieldset[] value();
  }
}
