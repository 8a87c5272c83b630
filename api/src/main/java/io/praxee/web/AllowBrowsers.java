package io.praxee.web;

import io.praxee.plugin.NeedsPlugin;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Answers 406 to browsers that are too old. Browsers that it does not name, other clients and
 * crawlers pass. A browser must meet the declarations on the action, the endpoint and the package.
 *
 * <pre>{@code
 * @Endpoint @AllowBrowsers({"safari 16.4", "firefox 121", "ie none"})
 * public interface Pages { ... }
 * }</pre>
 */
@NeedsPlugin("web")
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface AllowBrowsers {
  /**
   * Each of {@code chrome}, {@code edge}, {@code firefox}, {@code ie}, {@code opera} and {@code
   * safari} with its least version, or with {@code none}. Edge counts as Chrome unless it is named.
   */
  String[] value() default {"safari 17.2", "chrome 120", "firefox 121", "opera 106", "ie none"};
}
