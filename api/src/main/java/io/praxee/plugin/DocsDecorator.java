package io.praxee.plugin;

import io.praxee.model.ActionModel;
import java.util.List;
import java.util.Map;

/**
 * Changes an OpenAPI document, which it gets as mutable maps and lists.
 *
 * <pre>{@code
 * setup.decorateDocs(new DocsDecorator() {
 *   public void operation(ActionModel action, Map<String, Object> operation) {
 *     operation.put("x-owner", action.endpoint().name());
 *   }
 * });
 * }</pre>
 */
public interface DocsDecorator {
  /** Changes the Operation Object of an action. */
  default void operation(ActionModel action, Map<String, Object> operation) {}

  /** Changes the whole document, after its operations. The version is empty if the API has none. */
  default void document(String version, Map<String, Object> document) {}

  /**
   * Returns class-path resources for the browser, which serves each as {@code assets/<file name>}.
   * It loads scripts and style sheets in this order. A file replaces an earlier one of its name,
   * such as the templates {@code page.html}, {@code header.html} and {@code footer.html}.
   */
  default List<String> browserFiles() {
    return List.of();
  }
}
