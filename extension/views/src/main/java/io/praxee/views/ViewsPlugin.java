package io.praxee.views;

import gg.jte.TemplateException;
import io.praxee.Exchange;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.ViewsSettings;
import io.praxee.views.internal.assets.AssetFiles;
import io.praxee.views.internal.assets.AssetFilesController;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the application's actions their pages, and serves the assets. */
@ApplicationScoped
class ViewsPlugin implements Plugin<ViewsSettings> {
  @Inject Exchange exchange;
  @Inject Instance<Object> beans;

  private volatile @Nullable Site site;

  @Override
  public Declaration<ViewsSettings> prepare() {
    return Declaration.of("views", ViewsSettings.class);
  }

  @Override
  public void setup(Setup setup, ViewsSettings settings) {
    Site made = new Site(settings, setup, beans);
    site = made;
    try {
      made.jte.refresh();
    } catch (TemplateException | IllegalStateException e) {
      setup.mistake(String.valueOf(e.getMessage()));
    }
    Planner planner = new Planner(made);
    setup.eachAction(planner::planTemplates);
    setup.eachAction(planner::planErrors);
    setup.addEndpoint(
        AssetFiles.class, new AssetFilesController(made.assets, exchange), settings.assetPath());
  }

  @Produces
  @Singleton
  Views views() {
    return new Views(
        () -> Objects.requireNonNull(site, "The plugin views is off, or not set up yet."),
        exchange);
  }
}
