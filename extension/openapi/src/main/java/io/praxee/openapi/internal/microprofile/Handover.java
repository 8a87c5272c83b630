package io.praxee.openapi.internal.microprofile;

import io.praxee.openapi.internal.Documents;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Names our model reader to the server, and carries the document to it. The server calls the reader
 * outside CDI, where the application's configuration is the one object that both sides can reach.
 */
public final class Handover implements ConfigSource {
  // Text, not a class literal: the reader cannot be loaded where the server lacks the API.
  private final Map<String, String> properties =
      new ConcurrentHashMap<>(
          Map.of("mp.openapi.model.reader", "io.praxee.openapi.internal.microprofile.ModelReader"));

  private volatile Function<String, Map<String, Object>> documentAt = path -> Map.of();
  private final CompletableFuture<String> applicationPath = new CompletableFuture<>();

  public static Optional<Handover> find() {
    return StreamSupport.stream(
            ConfigProvider.getConfig(Handover.class.getClassLoader())
                .getConfigSources()
                .spliterator(),
            false)
        .filter(Handover.class::isInstance)
        .map(Handover.class::cast)
        .findFirst();
  }

  /** Takes the documents, and the application's path if the configuration names it. */
  public void offer(Documents documents, Optional<String> configuredPath) {
    documentAt = found -> AllVersions.of(documents, prefixOf(configuredPath.orElse(found)));
  }

  /** Lets the reader go on. The web application starts after CDI, so any offer has been made. */
  void started(String mapping) {
    applicationPath.complete(mapping);
  }

  private static String prefixOf(String mapping) {
    String path = mapping.replaceAll("^/|/?\\*?$", "");
    return path.isEmpty() ? "" : "/" + path;
  }

  /**
   * Keeps classes from Payara's scanner; see {@link ContractClasses}. Other servers need no help.
   */
  public void hideFromPayara(Supplier<Set<String>> classes) {
    if (System.getProperty("com.sun.aas.instanceRoot") != null) {
      properties.put("mp.openapi.scan.exclude.classes", String.join(",", classes.get()));
    }
  }

  Map<String, Object> await(Duration patience) {
    String path =
        applicationPath
            .copy()
            .completeOnTimeout("", patience.toMillis(), TimeUnit.MILLISECONDS)
            .join();
    return documentAt.apply(path);
  }

  @Override
  public Set<String> getPropertyNames() {
    return Set.copyOf(properties.keySet());
  }

  @Override
  public @Nullable String getValue(String name) {
    return properties.get(name);
  }

  @Override
  public String getName() {
    return "praxee-openapi";
  }

  @Override
  public int getOrdinal() {
    return 1;
  }
}
