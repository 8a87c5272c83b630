package io.praxee.core.internal.plugins;

import io.praxee.Doc;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Decides from the configuration which plugins are used, and under which keys. */
final class Selection {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final String LIST = "praxee.plugins";

  record Listed(
      @Doc("Further uses of plugins, each as `name` or `key=name`.") List<String> plugins) {}

  record Switch(@Doc("Whether the plugin is used.") Optional<Boolean> enabled) {}

  private final Configuration configuration;
  private final Mistakes mistakes;
  private final Map<String, Use<?>> available = new TreeMap<>();

  Selection(Configuration configuration, Mistakes mistakes) {
    this.configuration = configuration;
    this.mistakes = mistakes;
  }

  void offer(Use<?> plugin) {
    if (!NAME.matcher(plugin.name()).matches()) {
      mistakes.add(
          plugin.place(), "its name is not lower-case words joined by hyphens. Rename it.");
      return;
    }
    Use<?> other = available.putIfAbsent(plugin.name(), plugin);
    if (other != null) {
      mistakes.add(
          plugin.place(),
          "two plugins have this name, with the settings "
              + other.declaration().settings().getName()
              + " and "
              + plugin.declaration().settings().getName()
              + ". Rename or remove one.");
    }
  }

  List<Use<?>> uses() {
    Map<String, Use<?>> byKey = new LinkedHashMap<>(available);
    Set<String> named = new HashSet<>();
    for (String entry : configuration.read("praxee", Listed.class).plugins()) {
      listed(entry)
          .ifPresent(
              use -> {
                named.add(use.key());
                Use<?> other = byKey.putIfAbsent(use.key(), use);
                if (other != null && !other.name().equals(use.name())) {
                  mistakes.add(
                      LIST,
                      "the key \""
                          + use.key()
                          + "\" belongs to both "
                          + other.name()
                          + " and "
                          + use.name()
                          + ". Choose another.");
                }
              });
    }
    List<Use<?>> uses = new ArrayList<>();
    for (Use<?> use : byKey.values()) {
      boolean byDefault = named.contains(use.key()) || !use.declaration().isOptIn();
      if (configuration.read(use.prefix(), Switch.class).enabled().orElse(byDefault)) {
        uses.add(use);
      } else {
        // Its keys stay known, so that switching a plugin off causes no warnings.
        configuration.values(use.prefix(), use.declaration().settings(), Map.of());
      }
    }
    available.values().forEach(plugin -> checkSingle(plugin, uses));
    return uses;
  }

  private Optional<Use<?>> listed(String entry) {
    int equals = entry.indexOf('=');
    String name = entry.substring(equals + 1).strip();
    String key = equals < 0 ? name : entry.substring(0, equals).strip();
    Use<?> plugin = available.get(name);
    if (plugin == null) {
      mistakes.add(
          LIST,
          "no plugin is named \""
              + name
              + "\"."
              + Suggestions.didYouMean(name, available.keySet())
              + " The class path has "
              + available.keySet()
              + "; a plugin must be a CDI bean.");
    } else if (!NAME.matcher(key).matches()) {
      mistakes.add(
          LIST,
          "the key \"" + key + "\" is not lower-case words joined by hyphens. Choose another.");
    } else {
      return Optional.of(plugin.under(key));
    }
    return Optional.empty();
  }

  private void checkSingle(Use<?> plugin, List<Use<?>> uses) {
    List<String> keys =
        uses.stream().filter(use -> use.name().equals(plugin.name())).map(Use::key).toList();
    if (keys.size() > 1 && !plugin.declaration().isRepeatable()) {
      mistakes.add(
          plugin.place(),
          "it can be used only once, but has the keys "
              + keys
              + ". Switch all but one off with praxee.<key>.enabled=false.");
    }
  }
}
