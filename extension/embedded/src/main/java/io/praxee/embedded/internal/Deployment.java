package io.praxee.embedded.internal;

import static java.util.Objects.requireNonNull;

import io.smallrye.config.PropertiesConfigSource;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessSyntheticAnnotatedType;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.jboss.weld.bootstrap.spi.BeanDiscoveryMode;
import org.jboss.weld.config.ConfigurationKey;
import org.jboss.weld.environment.se.ContainerLifecycleObserver;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.jspecify.annotations.Nullable;

/** One running application: its parts, started in order and stopped in reverse. */
public final class Deployment implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger("io.praxee.embedded");

  private final ApplicationLoader loader;
  private final Deque<Runnable> stops = new ArrayDeque<>();
  private @Nullable WeldContainer container;
  private @Nullable URI uri;

  private Deployment(ApplicationLoader loader) {
    this.loader = loader;
  }

  /** Starts every part, or none. */
  public static Deployment start(
      ClassLoader parent,
      ApplicationClasses classes,
      List<Extension> extensions,
      Map<String, String> properties) {
    Deployment deployment = new Deployment(new ApplicationLoader(parent));
    try {
      deployment.loader.run(() -> deployment.startParts(classes, extensions, properties));
      return deployment;
    } catch (RuntimeException | Error e) {
      deployment.close();
      throw e;
    }
  }

  /** The root of the application. */
  public URI uri() {
    return requireNonNull(uri);
  }

  /** The application's beans. */
  public Instance<Object> beans() {
    return requireNonNull(container);
  }

  private void startParts(
      ApplicationClasses classes, List<Extension> extensions, Map<String, String> properties) {
    stops.push(JerseyCache::clear);
    Config config = startConfig(properties);
    ServerSettings settings = ServerSettings.from(config);
    Set<Class<?>> candidates = new LinkedHashSet<>(classes.all());
    WeldContainer beans = startBeans(classes, extensions, config, candidates::add);
    container = beans;

    List<RestApplication> applications = new ArrayList<>();
    for (var description : RestDiscovery.applications(candidates, beans.getBeanManager())) {
      RestApplication application =
          new RestApplication(settings.contextPath() + description.path(), description.resources());
      stops.push(application::stop);
      applications.add(application);
    }

    HttpListener listener =
        new HttpListener(settings, loader, applications, new RequestScopes(beans));
    stops.push(listener::stop);
    uri = listener.start();
    LOG.log(Level.INFO, "Serving {0}", uri);
  }

  private Config startConfig(Map<String, String> properties) {
    ConfigProviderResolver resolver = ConfigProviderResolver.instance();
    Config config =
        resolver
            .getBuilder()
            .forClassLoader(loader)
            .addDefaultSources()
            .addDiscoveredSources()
            .addDiscoveredConverters()
            .withSources(
                new PropertiesConfigSource(properties, "EmbeddedServer", Integer.MAX_VALUE))
            .build();
    resolver.registerConfig(config, loader);
    stops.push(() -> resolver.releaseConfig(config));
    return config;
  }

  @SuppressWarnings("unchecked") // Weld's generic varargs
  private WeldContainer startBeans(
      ApplicationClasses classes,
      List<Extension> extensions,
      Config config,
      Consumer<Class<?>> discovered) {
    CDI.setCDIProvider(new CurrentContainer());
    Weld weld =
        new Weld(loader.containerId())
            .setClassLoader(loader)
            .skipShutdownHook()
            .setBeanDiscoveryMode(BeanDiscoveryMode.ANNOTATED)
            .addBeanDefiningAnnotations(Path.class, Provider.class, ApplicationPath.class)
            .addBeanClasses(classes.undeclaredBeans().toArray(Class<?>[]::new))
            // It is no bean, but with no class at all Weld would ask for a beans.xml.
            .addBeanClass(Deployment.class)
            // What a server would refuse to proxy is refused here too.
            .property(ConfigurationKey.RELAXED_CONSTRUCTION.get(), false)
            // The common pool's threads would not know which server they work for.
            .property(ConfigurationKey.EXECUTOR_THREAD_POOL_TYPE.get(), "FIXED_TIMEOUT")
            .property(ConfigurationKey.CONCURRENT_DEPLOYMENT.get(), false)
            .property(ConfigurationKey.PRELOADER_THREAD_POOL_SIZE.get(), 0)
            .addContainerLifecycleObserver(
                ContainerLifecycleObserver.processAnnotatedType()
                    .notify(
                        event -> {
                          // An extension that adds a resource class registers it too.
                          if (!(event instanceof ProcessSyntheticAnnotatedType<?>)) {
                            discovered.accept(event.getAnnotatedType().getJavaClass());
                          }
                        }));
    extensions.forEach(weld::addExtension);
    for (Facility facility : ServiceLoader.load(Facility.class, loader)) {
      stops.push(facility.install(weld, config, loader));
    }
    WeldContainer beans = weld.initialize();
    stops.push(beans::shutdown);
    return beans;
  }

  @Override
  public synchronized void close() {
    while (!stops.isEmpty()) {
      try {
        loader.run(stops.pop());
      } catch (RuntimeException e) {
        LOG.log(Level.WARNING, "A part of the server did not stop cleanly.", e);
      }
    }
  }
}
