package io.praxee.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an annotation that does nothing without a plugin. An action that has the annotation fails
 * the deployment if the plugin is missing or off, so a guard is never dropped in silence.
 *
 * <pre>{@code
 * @NeedsPlugin("auth") @Retention(RetentionPolicy.RUNTIME)
 * public @interface Members {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.ANNOTATION_TYPE})
public @interface NeedsPlugin {
  /** The plugin's name. */
  String value();
}
