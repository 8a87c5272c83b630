package io.praxee.core.internal.plugins;

import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;

/** One use of a plugin, configured under its key. */
record Use<C extends Record>(String key, Plugin<C> plugin, Declaration<C> declaration) {
  String name() {
    return declaration.name();
  }

  String prefix() {
    return "praxee." + key;
  }

  String place() {
    return "Plugin " + name() + (key.equals(name()) ? "" : " (as " + key + ")");
  }

  Use<C> under(String otherKey) {
    return new Use<>(otherKey, plugin, declaration);
  }
}
