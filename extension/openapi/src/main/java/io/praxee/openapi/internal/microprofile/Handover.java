package io.praxee.openapi.internal.microprofile;
import java.util.function.Function;
import io.praxee.openapi.internal.Documents;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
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

  public void offer(Documents offered) { documents.complete(offered); }

/** The first offer counts, and that of the configuration comes first. */
public void offerApplicationPath(String mapping) {
String path = mapping.replaceAll("^/|/?\\*?$", "");
applicationPath.complete(path.isEmpty() ? "" : "/" + path);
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
    return documents.thenCombine(applicationPath, AllVersions::of).completeOnTimeout(Map.of(), patience.toMillis(), TimeUnit.MILLISECONDS).join();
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
