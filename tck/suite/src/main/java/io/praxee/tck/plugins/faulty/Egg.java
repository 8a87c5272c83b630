package io.praxee.tck.plugins.faulty;

import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;

/** Needs the hen. */
@ApplicationScoped
public class Egg implements Plugin<Plugin.NoSettings> {
  @Override
  public Declaration<NoSettings> prepare() {
    return Declaration.of("egg", NoSettings.class).dependsOn("hen");
  }

  @Override
  public void setup(Setup setup, NoSettings none) {}
}
