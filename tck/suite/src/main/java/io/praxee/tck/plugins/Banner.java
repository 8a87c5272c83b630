package io.praxee.tck.plugins;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Stage;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Size;
import java.util.Map;

/** A plugin that is off until it is named, and may be used several times. */
@ApplicationScoped
public class Banner implements Plugin<Banner.Options> {
  public record Options(
      @Default("plain") @Size(max = 8) @Doc("What the banner says.") String text) {}

  @Inject Journal journal;

  @Override
  public Declaration<Options> prepare() {
    journal.note("prepare");
    return Declaration.of("banner", Options.class).optIn().repeatable().dependsOn("tenancy");
  }

  @Override
  public Map<String, String> load(String key, Map<String, String> values) {
    journal.note("load " + key);
    return values;
  }

  @Override
  public void setup(Setup setup, Options options) {
    journal.note("setup " + setup.key());
    setup.eachAction(
        action ->
            action.before(
                Stage.RESPONSE,
                setup.key(),
                exchange -> {
                  exchange.response().addHeader("X-Banner", options.text());
                  return null;
                }));
  }

  @Override
  public void shutdown(Options options) {
    System.getLogger("tck").log(System.Logger.Level.INFO, "Stopped banner " + options.text() + ".");
  }
}
