package io.praxee.views;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A template language. A CDI bean adds one beside jte, and gets the files with its extension. It
 * must be thread-safe.
 */
public interface TemplateEngine {
  /** Returns the extension of its files, without the dot. */
  String extension();

  /**
   * Returns a template, if it exists. Outside development the answer is remembered.
   *
   * @param file a relative path with no {@code ..}, such as {@code posts/show.de.mustache}
   */
  Optional<Template> find(String file);

  /** One file. */
  interface Template {
    /** Returns the types of the values that it takes, by name and in their order. */
    Map<String, Class<?>> parameters();

    /**
     * Returns its output.
     *
     * @param values those of its parameters for which there is a value
     * @param format what to escape for: {@code html}, {@code atom}, {@code rss}, {@code xml},
     *     {@code json}, {@code js} or {@code txt}
     */
    String render(Map<String, @Nullable Object> values, String format);
  }
}
