package io.praxee.openapi.internal;

import io.praxee.Exchange;
import io.praxee.openapi.internal.microprofile.ContractClasses;
import io.praxee.openapi.internal.microprofile.Handover;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the documentation at deployment, and serves it. */
@ApplicationScoped
public class DocsPlugin implements Plugin<DocsSettings> {
  @Inject Exchange exchange;
  @Inject BeanManager beans;

  private volatile @Nullable Site site;

  @Override
  public Declaration<DocsSettings> prepare() {
    return Declaration.of("docs", DocsSettings.class);
  }

  @Override
  public void setup(Setup setup, DocsSettings settings) {
    String path = settings.path().replaceFirst("/$", "");
    setup.addEndpoint(
        Docs.class, new DocsController(() -> Objects.requireNonNull(site), exchange, path), path);
    setup.onContract(
        contract -> {
          Site built = Site.of(contract, settings, setup.mode(), setup::mistake);
          site = built;

          Handover.find()
              .ifPresent(
                  server -> {
                    server.offer(built.documents(), settings.applicationPath());
                    // Settings are among the beans.
                    server.hideFromPayara(
                        () ->
                            ContractClasses.of(
                                contract,
                                beans.getBeans(Object.class).stream()
                                    .flatMap(bean -> bean.getTypes().stream())));
                  });
        });
  }
}
