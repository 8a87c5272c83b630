package io.praxee.core.internal.plugins;

import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** The plugins of one application. Call the phases in the order in which they stand here. */
public final class Plugins {
  private static final System.Logger LOG = System.getLogger(Plugins.class.getName());

  private record Loaded<C extends Record>(Use<C> use, C settings) {
    void setup(Setup setup) {
      use.plugin().setup(setup, settings);
    }

    void shutdown() {
      use.plugin().shutdown(settings);
    }
  }

  private final Configuration configuration;
  private final Mistakes mistakes;
  private final Loading loading;
  private final int earlierMistakes;
  private final List<Use<?>> uses = new ArrayList<>();
  private final List<Loaded<?>> loaded = new CopyOnWriteArrayList<>();
  private final Deque<Loaded<?>> running = new ArrayDeque<>();
  private volatile boolean loadFinished;

  public Plugins(Configuration configuration, Mistakes mistakes, ClassLoader resources) {
    this.configuration = configuration;
    this.mistakes = mistakes;
    this.earlierMistakes = mistakes.all().size();
    this.loading = new Loading(configuration, mistakes, resources);
  }

  public void prepare(List<? extends Plugin<?>> found) {
    Selection selection = new Selection(configuration, mistakes);
    for (Plugin<?> plugin : found) {
      guarded(
          "Plugin " + plugin.getClass().getName(),
          "prepare",
          () -> selection.offer(declared(plugin)));
    }
    uses.addAll(Ordering.of(selection.uses(), mistakes));
  }

  /** Throws on any new mistake, because a plugin must not start with settings that nobody chose. */
  public void load() {
    uses.forEach(use -> guarded(use.place(), "load", () -> load(use)));
    if (mistakes.all().size() > earlierMistakes) {
      mistakes.throwIfAny();
    }
    loadFinished = true;
  }

  private <C extends Record> void load(Use<C> use) {
    loading.settings(use).ifPresent(settings -> loaded.add(new Loaded<>(use, settings)));
  }

  public synchronized void setup(Function<String, Setup> setupByKey) {
    for (Loaded<?> plugin : loaded) {
      Runnable setup =
          () -> {
            plugin.setup(setupByKey.apply(plugin.use().key()));
            running.push(plugin);
          };
      if (!guarded(plugin.use().place(), "setup", setup)) {
        // Later plugins may depend on this one.
        mistakes.throwIfAny();
      }
    }
  }

  /** Stops the plugins that were set up, even if one of them fails to. It may be called again. */
  public synchronized void shutdown() {
    while (!running.isEmpty()) {
      Loaded<?> plugin = running.pop();
      try {
        plugin.shutdown();
      } catch (RuntimeException failure) {
        LOG.log(Level.WARNING, plugin.use().place() + " failed to shut down.", failure);
      }
    }
  }

  /** Returns the settings of that type by the keys of their uses, in the plugins' order. */
  public <C> Map<String, C> settings(Class<C> type) {
    if (!loadFinished) {
      throw new IllegalStateException(
          type.getName()
              + " is injected before plugins are loaded. A plugin gets its own settings in setup, and those of others through a Provider.");
    }
    Map<String, C> byKey = new LinkedHashMap<>();
    loaded.stream()
        .filter(plugin -> type.isInstance(plugin.settings()))
        .forEach(plugin -> byKey.put(plugin.use().key(), type.cast(plugin.settings())));
    return Collections.unmodifiableMap(byKey);
  }

  private static <C extends Record> Use<C> declared(Plugin<C> plugin) {
    Declaration<C> declaration = plugin.prepare();
    return new Use<>(declaration.name(), plugin, declaration);
  }

  private boolean guarded(String place, String phase, Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException failure) {
      LOG.log(Level.ERROR, place + " failed in " + phase + ".", failure);
      mistakes.add(
          place, "its " + phase + " phase threw " + failure + ". The log has the stack trace.");
      return false;
    }
  }
}
