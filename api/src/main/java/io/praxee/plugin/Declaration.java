package io.praxee.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Plugin} says about itself. It is immutable.
 *
 * <p>A plugin is used once, with its name as the key, unless {@code praxee.<key>.enabled} is false.
 * {@code praxee.plugins} lists further uses, each as {@code name} or {@code key=name}.
 *
 * @param <C> the plugin's settings
 */
public final class Declaration<C extends Record> {
  private final String name;
  private final Class<C> settings;
  private final Map<String, Boolean> requiredByName;
  private final @Nullable String file;
  private final boolean optIn;
  private final boolean repeatable;

  private Declaration(
      String name,
      Class<C> settings,
      Map<String, Boolean> requiredByName,
      @Nullable String file,
      boolean optIn,
      boolean repeatable) {
    this.name = name;
    this.settings = settings;
    this.requiredByName = requiredByName;
    this.file = file;
    this.optIn = optIn;
    this.repeatable = repeatable;
  }

  /**
   * Declares a plugin.
   *
   * @param name lower-case words joined by hyphens; the settings are below {@code praxee.<name>.}
   */
  public static <C extends Record> Declaration<C> of(String name, Class<C> settings) {
    return new Declaration<>(name, settings, Map.of(), null, false, false);
  }

  /** Returns a copy that needs the named plugin, and comes after it. */
  public Declaration<C> dependsOn(String plugin) {
    return following(plugin, true);
  }

  /** Returns a copy that comes after the named plugin, if that is in use. */
  public Declaration<C> after(String plugin) {
    return following(plugin, false);
  }

  /**
   * Returns a copy whose lowest source of settings is a class-path resource, if that exists.
   *
   * @param resource a {@code .yaml}, {@code .yml} or {@code .properties} file, with names that omit
   *     {@code praxee.<key>.}; for YAML, depend on {@code org.snakeyaml:snakeyaml-engine}
   */
  public Declaration<C> withFile(String resource) {
    return new Declaration<>(name, settings, requiredByName, resource, optIn, repeatable);
  }

  /** Returns a copy that is off until the configuration names it. */
  public Declaration<C> optIn() {
    return new Declaration<>(name, settings, requiredByName, file, true, repeatable);
  }

  /** Returns a copy that may be used several times, under different keys. */
  public Declaration<C> repeatable() {
    return new Declaration<>(name, settings, requiredByName, file, optIn, true);
  }

  /** Returns the plugin's name. */
  public String name() {
    return name;
  }

  /** Returns the type of its settings. */
  public Class<C> settings() {
    return settings;
  }

  /** Returns the names of the plugins that it comes after, the needed ones too, sorted. */
  public List<String> predecessors() {
    return List.copyOf(requiredByName.keySet());
  }

  /** Tells whether it cannot be used without the named plugin. */
  public boolean needs(String plugin) {
    return requiredByName.getOrDefault(plugin, false);
  }

  /** Returns the name of its file. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Tells whether it is off until the configuration names it. */
  public boolean isOptIn() {
    return optIn;
  }

  /** Tells whether it may be used several times. */
  public boolean isRepeatable() {
    return repeatable;
  }

  private Declaration<C> following(String plugin, boolean required) {
    Map<String, Boolean> more = new TreeMap<>(requiredByName);
    more.merge(plugin, required, Boolean::logicalOr);
    return new Declaration<>(name, settings, more, file, optIn, repeatable);
  }
}
