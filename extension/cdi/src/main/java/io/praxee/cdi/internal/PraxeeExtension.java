package io.praxee.cdi.internal;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.cdi.internal.resources.Resources;
import io.praxee.cdi.internal.stages.Handoff;
import io.praxee.cdi.internal.stages.StageInterceptors;
import io.praxee.core.internal.boot.Boot;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.boot.Platform;
import io.praxee.core.internal.lifecycle.CurrentExchange;
import io.praxee.core.internal.lifecycle.Observers;
import io.praxee.core.internal.support.Log;
import io.praxee.core.internal.support.MistakesException;
import io.praxee.event.RequestEnded;
import io.praxee.event.RequestStarted;
import io.praxee.event.StageEnded;
import io.praxee.model.Contract;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.ProcessObserverMethod;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Collects what the container discovers, and boots the application once its beans can be used. */
public class PraxeeExtension implements Extension {
  private final CdiBeans beans = new CdiBeans();
  private final Set<Type> observed = ConcurrentHashMap.newKeySet();
  private final Set<Class<?>> plainResources = ConcurrentHashMap.newKeySet();
  private final CurrentExchange current = new CurrentExchange();
  private final Handoff handoff = new Handoff(current);
  private final PlatformServices services = new PlatformServices();
  private final SettingsBeans settings = new SettingsBeans();
  private volatile @Nullable Boot started;
  private volatile @Nullable Deployment deployment;
  private volatile @Nullable Resources resources;

  void addInterceptors(@Observes BeforeBeanDiscovery discovery) {
    // The jar has no beans.xml, so that no container scans it.
    Stream.concat(StageInterceptors.ALL.stream(), ControllerTypes.interceptors().stream())
        .forEach(type -> discovery.addAnnotatedType(type, type.getName()));
  }

  /** Comes late, to see what Hibernate Validator's extension has added. */
  <T> void inspectType(@Observes @Priority(Integer.MAX_VALUE) ProcessAnnotatedType<T> discovered) {
    Class<T> type = discovered.getAnnotatedType().getJavaClass();
    if (type.isAnnotationPresent(Path.class)) {
      plainResources.add(type);
    }
    if (type.isAnnotationPresent(Endpoint.class) && !type.isAnnotation()) {
      beans.addEndpoint(type);
    } else if (!type.isInterface()) {
      ControllerTypes.adjust(discovered);
    }
  }

  void collectBean(@Observes ProcessBean<?> discovered) {
    beans.add(discovered);
    settings.noteBean(discovered.getBean());
  }

  void collectInjection(@Observes ProcessInjectionPoint<?, ?> discovered) {
    settings.noteInjection(discovered.getInjectionPoint().getType());
  }

  void collectObserver(@Observes ProcessObserverMethod<?, ?> discovered) {
    observed.add(discovered.getObserverMethod().getObservedType());
  }

  void addBeans(@Observes AfterBeanDiscovery discovery) {
    discovery.addBean().types(Handoff.class).scope(Singleton.class).createWith(context -> handoff);
    discovery.addBean().types(Mode.class).createWith(context -> ready(started).mode());
    settings.addTo(discovery, () -> ready(started).injectableSettings());
    offer(discovery, Exchange.class, () -> current);
    offer(discovery, Contract.class, () -> ready(deployment).contract());
    offer(discovery, Hrefs.class, () -> ready(deployment).hrefs());
  }

  void boot(@Observes AfterDeploymentValidation validation, BeanManager manager) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    beans.open(manager);
    try {
      Observers observers =
          new Observers(
              firing(RequestStarted.class, manager),
              firing(StageEnded.class, manager),
              firing(RequestEnded.class, manager));
      Boot boot =
          new Boot(
              new Platform(
                  ConfigProvider.getConfig(loader),
                  loader,
                  beans,
                  () -> services.validator(manager),
                  services::jsonb,
                  observers,
                  current));
      started = boot;
      settings.declareTo(boot.injectableSettings());
      Deployment booted = boot.run(new BootEvents(manager), assembled -> deployment = assembled);
      resources = new Resources(booted, handoff, plainResources, manager);
      Log.PRAXEE.info(
          "Routes in "
              + booted.settings().mode().name().toLowerCase(Locale.ROOT)
              + " mode:\n"
              + booted.routingTable());
    } catch (MistakesException mistakes) {
      validation.addDeploymentProblem(mistakes);
    }
  }

  /** Comes late, as the application may need its plugins, but while their beans still exist. */
  void stopPlugins(
      @Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class)
          Object event) {
    Boot boot = started;
    if (boot != null) {
      boot.shutdown();
    }
  }

  void stop(@Observes BeforeShutdown shutdown) {
    services.close();
  }

  /** Returns the resources to register, or null if the application failed to boot. */
  public @Nullable Resources resources() {
    return resources;
  }

  private <E> @Nullable Consumer<E> firing(Class<E> type, BeanManager manager) {
    return observed.contains(type) ? manager.getEvent().select(type)::fire : null;
  }

  private static <T> void offer(AfterBeanDiscovery discovery, Class<T> type, Supplier<T> instance) {
    discovery
        .addBean()
        .id(type.getName())
        .types(type, Object.class)
        .scope(ApplicationScoped.class)
        .createWith(context -> instance.get());
  }

  private static <T> T ready(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException(
          "Praxee has not read the contract yet. Use it from Setup.onContract, a Startup observer or a request.");
    }
    return value;
  }
}
