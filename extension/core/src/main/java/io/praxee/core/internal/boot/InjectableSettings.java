package io.praxee.core.internal.boot;

import io.praxee.Settings;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.plugins.Plugins;
import io.praxee.core.internal.support.Mistakes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The records that beans may ask for: the application's own settings, and those of plugins. */
public final class InjectableSettings {
  private final Configuration configuration;
  private final Plugins plugins;
  private final Mistakes mistakes;
  private final Map<Class<?>, Optional<? extends Record>> own = new HashMap<>();

  InjectableSettings(Configuration configuration, Plugins plugins, Mistakes mistakes) {
    this.configuration = configuration;
    this.plugins = plugins;
    this.mistakes = mistakes;
  }

  /** Reads a record that is marked {@link Settings}, so that its mistakes fail this boot. */
  public synchronized void declare(Class<? extends Record> type) {
    own.computeIfAbsent(
        type, absent -> configuration.tryRead(type.getAnnotation(Settings.class).value(), type));
  }

  /** Returns the application's record of that type, or that of a plugin's only use. */
  public <R extends Record> R get(Class<R> type) {
    if (type.isAnnotationPresent(Settings.class)) {
      return own(type);
    }
    Map<String, R> uses = byKey(type);
    if (uses.size() != 1) {
      throw new IllegalStateException(
          type.getName()
              + " cannot be injected, because its plugin "
              + (uses.isEmpty() ? "is off" : "is used as " + uses.keySet())
              + ". Inject Map<String, "
              + type.getSimpleName()
              + ">, which has the settings of each use.");
    }
    return uses.values().iterator().next();
  }

  /** Returns the settings of each use of a plugin. */
  public <R extends Record> Map<String, R> byKey(Class<R> type) {
    return plugins.settings(type);
  }

  private synchronized <R extends Record> R own(Class<R> type) {
    declare(type);
    Optional<R> record = own.getOrDefault(type, Optional.empty()).map(type::cast);
    if (record.isEmpty()) {
      mistakes.throwIfAny();
    }
    return record.orElseThrow();
  }
}
