package io.praxee.cdi.internal;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.cdi.internal.resources.Resources;
import io.praxee.cdi.internal.stages.Handoff;
import io.praxee.cdi.internal.stages.StageInterceptors;
import io.praxee.core.internal.boot.Deployment;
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
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.ProcessObserverMethod;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what the container discovers, and boots the application once its beans can be used. */
public class PraxeeExtension implements Extension {
  private final Discoveries discoveries = new Discoveries();
  private final Set<Type> observed = ConcurrentHashMap.newKeySet();
  private final CurrentExchange current = new CurrentExchange();
  private final Handoff handoff = new Handoff(current);
  private final SettingsBeans settings = new SettingsBeans();
  private volatile @Nullable Wars wars;

  void addInterceptors(@Observes BeforeBeanDiscovery discovery) {
    // The jar has no beans.xml, so that no container scans it.
    Stream.concat(StageInterceptors.ALL.stream(), ControllerTypes.interceptors().stream())
        .forEach(type -> discovery.addAnnotatedType(type, idOf(type)));
  }

  /** Comes late, to see what Hibernate Validator's extension has added. */
  <T> void inspectType(@Observes @Priority(Integer.MAX_VALUE) ProcessAnnotatedType<T> discovered) {
    Class<T> type = discovered.getAnnotatedType().getJavaClass();
    discoveries.addType(type);
    if (type.isAnnotationPresent(Path.class)) {
      discoveries.addResource(type);
    }
    if (type.isAnnotationPresent(Endpoint.class) && !type.isAnnotation()) {
      discoveries.addEndpoint(type);
    } else if (!type.isInterface()) {
      ControllerTypes.adjust(discovered);
    }
  }

  void collectBean(@Observes ProcessBean<?> discovered) {
    discoveries.addBean(discovered);
    settings.noteBean(discovered.getBean());
  }

  void collectInjection(@Observes ProcessInjectionPoint<?, ?> discovered) {
    settings.noteInjection(discovered.getInjectionPoint().getType());
  }

  void collectObserver(@Observes ProcessObserverMethod<?, ?> discovered) {
    observed.add(discovered.getObserverMethod().getObservedType());
  }

  void addBeans(@Observes AfterBeanDiscovery discovery) {
    discovery
        .addBean()
        .id(idOf(Handoff.class))
        .types(Handoff.class)
        .scope(Singleton.class)
        .createWith(context -> handoff);
    discovery
        .addBean()
        .id(idOf(Mode.class))
        .types(Mode.class)
        .createWith(context -> wars().current().mode());
    settings.addTo(discovery, type -> wars().owning(type).settings());
    offer(discovery, Exchange.class, () -> current);
    offer(discovery, Contract.class, () -> wars().shared(Contract.class, Deployment::contract));
    offer(discovery, Hrefs.class, () -> wars().shared(Hrefs.class, Deployment::hrefs));
  }

  void boot(@Observes AfterDeploymentValidation validation, BeanManager manager) {
    Wars found = new Wars(discoveries.open(manager));
    List<String> shared =
        discoveries.plugins().stream().filter(found::isShared).map(Class::getName).toList();
    if (!shared.isEmpty()) {
      // One instance would mix the applications' documents, templates and keys.
      validation.addDeploymentProblem(
          new IllegalStateException(
              "A plugin serves one application, but several WARs of this EAR share "
                  + String.join(", ", shared)
                  + ". Move each plugin's jar into the WEB-INF/lib of the WARs that use it."));
      return;
    }
    wars = found;
    Observers observers =
        new Observers(
            firing(RequestStarted.class, manager),
            firing(StageEnded.class, manager),
            firing(RequestEnded.class, manager));
    for (War war : found.all()) {
      try {
        war.boot(discoveries, settings, observers, current, handoff, manager);
      } catch (MistakesException mistakes) {
        validation.addDeploymentProblem(mistakes);
      }
    }
  }

  /** Comes late, as the application may need its plugins, but while their beans still exist. */
  void stopPlugins(
      @Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class)
          Object event) {
    eachWar(War::stopPlugins);
  }

  void stop(@Observes BeforeShutdown shutdown) {
    eachWar(War::close);
  }

  private void eachWar(Consumer<War> task) {
    Wars known = wars;
    if (known != null) {
      known.all().forEach(task);
    }
  }

  /** Returns the resources of the WAR that this thread works for, or null if it has none. */
  public static @Nullable Resources currentResources() {
    PraxeeExtension extension = running();
    if (extension == null) {
      Log.PRAXEE.warning(
          "No routes are served, since this WAR has no beans. Give each controller a scope, such as @ApplicationScoped.");
      return null;
    }
    Wars wars = extension.wars;
    return wars == null ? null : wars.find().map(War::resources).orElse(null);
  }

  /**
   * Returns those of a WAR's {@code @ApplicationWide} classes that the container overlooked because
   * of the EAR.
   */
  public static List<Class<?>> overlooked(Set<Class<?>> types) {
    PraxeeExtension extension = running();
    Wars wars = extension == null ? null : extension.wars;
    return extension == null || wars == null || !wars.inEar()
        ? List.of()
        : types.stream().filter(extension.discoveries::missed).toList();
  }

  private static @Nullable PraxeeExtension running() {
    try {
      return CDI.current().getBeanManager().getExtension(PraxeeExtension.class);
    } catch (IllegalStateException | IllegalArgumentException withoutCdi) {
      return null;
    }
  }

  private <E> @Nullable Consumer<E> firing(Class<E> type, BeanManager manager) {
    return observed.contains(type) ? manager.getEvent().select(type)::fire : null;
  }

  private static <T> void offer(AfterBeanDiscovery discovery, Class<T> type, Supplier<T> instance) {
    discovery
        .addBean()
        .id(idOf(type))
        .types(type, Object.class)
        .scope(ApplicationScoped.class)
        .createWith(context -> instance.get());
  }

  private Wars wars() {
    return War.ready(wars);
  }

  /** Tells apart the beans of two copies of Praxee in one EAR, and is the same on every node. */
  static String idOf(Type type) {
    return "praxee:" + type.getTypeName() + ":" + PraxeeExtension.class.getClassLoader().getName();
  }
}
