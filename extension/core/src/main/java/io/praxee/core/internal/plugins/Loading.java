package io.praxee.core.internal.plugins;

import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.config.SettingsFile;
import io.praxee.core.internal.config.Value;
import io.praxee.core.internal.support.Mistakes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Gathers the values of one use from the configuration, the plugin's file and its own code. */
final class Loading {
  private final Configuration configuration;
  private final Mistakes mistakes;
  private final ClassLoader resources;

  Loading(Configuration configuration, Mistakes mistakes, ClassLoader resources) {
    this.configuration = configuration;
    this.mistakes = mistakes;
    this.resources = resources;
  }

  <C extends Record> Optional<C> settings(Use<C> use) {
    Class<C> type = use.declaration().settings();
    Map<String, Value> file =
        use.declaration().file().map(name -> file(use, name)).orElse(Map.of());
    Map<String, Value> found = configuration.values(use.prefix(), type, file);
    return configuration.bind(use.prefix(), type, afterLoad(use, found));
  }

  private Map<String, Value> afterLoad(Use<?> use, Map<String, Value> found) {
    String start = use.prefix() + ".";
    Map<String, String> texts = new TreeMap<>();
    Map<String, Value> loaded = new TreeMap<>();
    found.forEach(
        (key, value) -> {
          if (value.text() == null) {
            loaded.put(key, value);
          } else {
            texts.put(key.substring(start.length()), value.text());
          }
        });
    use.plugin()
        .load(use.key(), texts)
        .forEach(
            (name, text) -> {
              Value before = found.get(start + name);
              boolean kept = before != null && text.equals(before.text());
              loaded.put(
                  start + name, kept ? before : Value.of(text, "the load method of " + use.name()));
            });
    configuration.watchKeys(loaded.keySet());
    return loaded;
  }

  private Map<String, Value> file(Use<?> use, String name) {
    try (InputStream in =
        resources.getResourceAsStream(name.startsWith("/") ? name.substring(1) : name)) {
      return in == null ? Map.of() : SettingsFile.read(use.prefix(), name, in);
    } catch (CharacterCodingException undecodable) {
      mistakes.add(use.place(), "the file " + name + " is not UTF-8. Save it in that encoding.");
    } catch (IOException | IllegalArgumentException unreadable) {
      mistakes.add(
          use.place(), "the file " + name + " cannot be read: " + unreadable.getMessage() + ".");
    }
    return Map.of();
  }
}
