package io.praxee.cdi.internal;

import io.praxee.Mode;
import io.praxee.cdi.internal.resources.ClassNames;
import io.praxee.cdi.internal.resources.Resources;
import io.praxee.cdi.internal.stages.Handoff;
import io.praxee.core.internal.boot.Boot;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.boot.InjectableSettings;
import io.praxee.core.internal.boot.Platform;
import io.praxee.core.internal.lifecycle.CurrentExchange;
import io.praxee.core.internal.lifecycle.Observers;
import io.praxee.core.internal.support.Log;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.Locale;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * One application with its own contract and settings: a WAR, alone or in an EAR, or an embedded
 * server.
 */
final class War {
  private final ClassLoader loader;
  private final Predicate<Class<?>> visible;
  private final ClassNames names;
  private final PlatformServices services = new PlatformServices();
  private volatile @Nullable Boot started;
  private volatile @Nullable Deployment deployment;
  private volatile @Nullable Resources resources;

  War(ClassLoader loader, Predicate<Class<?>> visible, ClassNames names) {
    this.names = names;
    this.loader = loader;
    this.visible = visible;
  }

  static <T> T ready(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException(
          "Praxee has not read the contract yet. Use it from Setup.onContract, a Startup observer or a request.");
    }
    return value;
  }

  void boot(
      Discoveries discoveries,
      SettingsBeans settings,
      Observers observers,
      CurrentExchange current,
      Handoff handoff,
      BeanManager manager) {
    within(
        () -> {
          Boot boot =
              new Boot(
                  new Platform(
                      ConfigProvider.getConfig(loader),
                      loader,
                      discoveries.beans(visible, manager),
                      () -> services.validator(manager),
                      services::jsonb,
                      observers,
                      current));
          started = boot;
          settings.declareTo(boot.injectableSettings(), visible);
          Deployment booted =
              boot.run(new BootEvents(manager), assembled -> deployment = assembled);
          resources =
              new Resources(booted, handoff, discoveries.resources(visible), names, manager);
          Log.PRAXEE.info(
              "Routes in "
                  + booted.settings().mode().name().toLowerCase(Locale.ROOT)
                  + " mode:\n"
                  + booted.routingTable());
        });
  }

  ClassLoader loader() {
    return loader;
  }

  boolean sees(Class<?> type) {
    return visible.test(type);
  }

  Mode mode() {
    return ready(started).mode();
  }

  InjectableSettings settings() {
    return ready(started).injectableSettings();
  }

  Deployment deployment() {
    return ready(deployment);
  }

  /** Returns the resources to register, or null if the application failed to boot. */
  @Nullable Resources resources() {
    return resources;
  }

  void stopPlugins() {
    Boot boot = started;
    if (boot != null) {
      within(boot::shutdown);
    }
  }

  void close() {
    services.close();
  }

  private void within(Runnable work) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      work.run();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
