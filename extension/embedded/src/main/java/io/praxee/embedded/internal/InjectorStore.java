package io.praxee.embedded.internal;

import org.glassfish.jersey.ext.cdi1x.internal.spi.InjectionManagerStore;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.jspecify.annotations.Nullable;

/** Lets several Jakarta REST applications share a CDI container, which Jersey's default refuses. */
public final class InjectorStore implements InjectionManagerStore {
  private volatile @Nullable InjectionManager starting;

  @Override
  public void registerInjectionManager(InjectionManager injector) {
    starting = injector;
  }

  @Override
  public @Nullable InjectionManager getEffectiveInjectionManager() {
    InjectionManager current = RestApplication.currentInjector();
    return current != null ? current : starting;
  }
}
