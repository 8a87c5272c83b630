package io.praxee.embedded.internal;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.CDIProvider;
import org.jboss.weld.environment.se.WeldContainer;
import org.jboss.weld.environment.se.WeldSEProvider;

/**
 * Answers {@code CDI.current()} by the calling thread; with several containers Weld only guesses.
 */
final class CurrentContainer implements CDIProvider {
  private final CDIProvider elsewhere = new WeldSEProvider();

  @Override
  public CDI<Object> getCDI() {
    ApplicationLoader loader = ApplicationLoader.current();
    WeldContainer own = loader == null ? null : WeldContainer.instance(loader.containerId());
    return own != null ? own : elsewhere.getCDI();
  }
}
