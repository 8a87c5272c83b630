package io.praxee.tck.plugins;

import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;

/** A plugin that fails any deployment in which it is on. */
@ApplicationScoped
public class Dormant implements Plugin<Dormant.Options> {
  public record Options(URI server) {}

  @Override
  public Declaration<Options> prepare() {
    return Declaration.of("dormant", Options.class);
  }

  @Override
  public void setup(Setup setup, Options options) {
    setup.mistake("it cannot reach " + options.server() + ".");
  }
}
