package io.praxee.tck.plugins.faulty;

import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;

/** Needs the egg. */
@ApplicationScoped
public class Hen implements Plugin<Plugin.NoSettings> {
  @Override
  public Declaration<NoSettings> prepare() {
    return Declaration.of("hen", NoSettings.class).dependsOn("egg");
  }

  @Override
  public void setup(Setup setup, NoSettings none) {}
}
