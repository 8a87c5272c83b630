package io.praxee.plugin;

import io.praxee.Settings;
import java.util.Map;

/**
 * A CDI bean that extends Praxee. All plugins finish {@link #prepare} before any is loaded, and
 * {@link #load} before any is set up.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Banner implements Plugin<Banner.Options> {
 *   public record Options(@Default("Hello") String text) {}   // praxee.banner.text
 *
 *   public Declaration<Options> prepare() {
 *     return Declaration.of("banner", Options.class);
 *   }
 *
 *   public void setup(Setup setup, Options options) {
 *     setup.eachAction(action -> action.before(Stage.RESPONSE, "banner", exchange -> {
 *       exchange.response().header("X-Banner", options.text());
 *       return null;
 *     }));
 *   }
 * }
 * }</pre>
 *
 * <p>Once loaded, the settings are injectable as {@code C}, and those of all uses by their keys as
 * {@code Map<String, C>}.
 *
 * @param <C> its settings, a record that follows the rules of {@link Settings}
 */
public interface Plugin<C extends Record> {
  /** Declares the plugin's name and settings. It is called once, even if the plugin is off. */
  Declaration<C> prepare();

  /**
   * Returns the text that the settings of one use are made from. Praxee validates it afterwards.
   *
   * @param key the key of the use, by default the plugin's name
   * @param values what MicroProfile Config and the plugin's file hold, by names below {@code
   *     praxee.<key>.}; the map may be changed and returned
   */
  default Map<String, String> load(String key, Map<String, String> values) {
    return values;
  }

  /** Adds to the application. It is called for each use, after the plugins that it depends on. */
  void setup(Setup setup, C settings);

  /** Releases what {@link #setup} took. It is called for each use, in the reverse order. */
  default void shutdown(C settings) {}

  /** The settings of a plugin that has none. */
  record NoSettings() {}
}
