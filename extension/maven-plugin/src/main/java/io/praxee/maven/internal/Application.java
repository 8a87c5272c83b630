package io.praxee.maven.internal;

import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.core.internal.boot.Boot;
import io.praxee.core.internal.boot.BootHooks;
import io.praxee.core.internal.boot.Platform;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.lifecycle.CurrentExchange;
import io.praxee.core.internal.lifecycle.Observers;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Contract;
import io.praxee.openapi.internal.DocsSettings;
import io.praxee.openapi.internal.Site;
import io.smallrye.config.PropertiesConfigSource;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.jspecify.annotations.Nullable;

/** A project, booted as a deployment would be. Its loader is the thread's until it is closed. */
final class Application implements AutoCloseable {
  private final List<Path> classPath;
  private final ClassLoader outer = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;
  private final Map<String, String> overrides = new HashMap<>();
  private final Deque<Runnable> stops = new ArrayDeque<>();
  private @Nullable Config config;
  private @Nullable Contract contract;

  /** The class path starts with the project's own classes. */
  Application(List<Path> classPath, Map<String, String> settings) throws IOException {
    this.classPath = classPath;
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    // Parent first, so that the project and this plugin mean the same classes by Praxee's.
    loader = new URLClassLoader(urls.toArray(URL[]::new), Application.class.getClassLoader());
    // A build has no secrets, and only production asks for them.
    overrides.put("praxee.mode", "development");
    settings.forEach((key, value) -> overrides.put(key, Objects.requireNonNullElse(value, "")));
    Thread.currentThread().setContextClassLoader(loader);
  }

  void boot(Path webBeansXml) throws IOException {
    Config read = readConfig();
    config = read;
    Archives archives = new Archives(classPath, webBeansXml, loader);
    Injector injector = new Injector(archives.beans(), read);
    CurrentExchange current = new CurrentExchange();
    ValidatorFactory validation = Validation.buildDefaultValidatorFactory();
    stops.push(validation::close);
    Boot boot =
        new Boot(
            new Platform(
                read,
                loader,
                new ProjectBeans(archives, injector),
                validation::getValidator,
                JsonbBuilder::create,
                Observers.NONE,
                current));
    stops.push(boot::shutdown);
    injector.offer(Mode.class, boot.mode());
    injector.offer(Exchange.class, current);
    injector.offerSettings(boot.injectableSettings());
    contract =
        boot.run(
                BootHooks.NONE,
                deployment -> {
                  injector.offer(Contract.class, deployment.contract());
                  injector.offer(Hrefs.class, deployment.hrefs());
                })
            .contract();
  }

  Contract contract() {
    return Objects.requireNonNull(contract);
  }

  /** Builds the documentation, also for a project that does not serve it. */
  Site site() {
    Mistakes mistakes = new Mistakes();
    DocsSettings settings =
        new Configuration(Objects.requireNonNull(config), mistakes)
            .read("praxee.docs", DocsSettings.class);
    Site site =
        Site.of(
            contract(),
            settings,
            Mode.PRODUCTION,
            message -> mistakes.add("Documentation", message));
    mistakes.throwIfAny();
    return site;
  }

  private Config readConfig() {
    ConfigProviderResolver resolver = ConfigProviderResolver.instance();
    Config read =
        resolver
            .getBuilder()
            .forClassLoader(loader)
            .addDefaultSources()
            .addDiscoveredSources()
            .addDiscoveredConverters()
            .withSources(
                new PropertiesConfigSource(overrides, "praxee-maven-plugin", Integer.MAX_VALUE))
            .build();
    resolver.registerConfig(read, loader);
    stops.push(() -> resolver.releaseConfig(read));
    return read;
  }

  @Override
  public void close() throws IOException {
    try (loader) {
      stops.forEach(Runnable::run);
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
    }
  }
}
