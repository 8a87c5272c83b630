package io.praxee.embedded;

import io.praxee.embedded.internal.ApplicationClasses;
import io.praxee.embedded.internal.Deployment;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Extension;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An application running in this JVM.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *   EmbeddedServer.of(Main.class).start();
 * }
 * }</pre>
 *
 * <p>It listens on {@code 127.0.0.1:8080} unless the {@code praxee.server.*} settings say
 * otherwise, and keeps the JVM alive until it is closed. It closes itself when the JVM is asked to
 * exit. Several servers can run side by side, each with its own beans and configuration. Instances
 * are thread-safe.
 */
public final class EmbeddedServer implements AutoCloseable {
  private final Deployment deployment;
  private final Thread exitHook;

  private EmbeddedServer(Deployment deployment) {
    this.deployment = deployment;
    this.exitHook = new Thread(deployment::close, "praxee-exit");
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  /**
   * Serves the jars or class folders named by the arguments, which must be on the class path. With
   * no argument it serves the first entry of the class path.
   */
  public static void main(String[] arguments) {
    List<String> archives =
        arguments.length > 0
            ? List.of(arguments)
            : List.of(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0]);
    Builder builder = builder();
    archives.forEach(archive -> builder.archive(Path.of(archive)));
    builder.start();
  }

  /** Describes a server for the whole jar or class folder that holds {@code member}. */
  public static Builder of(Class<?> member) {
    return builder()
        .archive(ApplicationClasses.archiveOf(member))
        .classLoader(member.getClassLoader());
  }

  /**
   * Describes a server that has only the class path's {@code META-INF/beans.xml} archives so far.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** The application's root, with the port in use and the context path. It ends in a slash. */
  public URI uri() {
    return deployment.uri();
  }

  /** The application's CDI beans. */
  public Instance<Object> beans() {
    return deployment.beans();
  }

  /**
   * Refuses new requests, waits up to {@code praxee.server.shutdown-grace} for those in flight,
   * then destroys the beans. Closing again does nothing.
   */
  @Override
  public void close() {
    deployment.close();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      // The hook is already running, and finds nothing left to do.
    }
  }

  /** What to serve. Not thread-safe. */
  public static final class Builder {
    private final Set<Path> archives = new LinkedHashSet<>();
    private final Set<Class<?>> classes = new LinkedHashSet<>();
    private final Map<String, String> properties = new HashMap<>();
    private final List<Extension> extensions = new ArrayList<>();
    private ClassLoader classLoader = Thread.currentThread().getContextClassLoader();

    private Builder() {}

    /**
     * Adds a jar or class folder, searched for beans, resources and providers as a WAR's classes
     * are. It needs no {@code beans.xml}, and must be visible to the class loader.
     */
    public Builder archive(Path jarOrFolder) {
      archives.add(jarOrFolder);
      return this;
    }

    /** Adds single classes, treated as if they had been found in an archive. */
    public Builder classes(Class<?>... added) {
      classes.addAll(List.of(added));
      return this;
    }

    /** Adds a CDI extension for this server alone, as a test does to replace beans. */
    public Builder extension(Extension extension) {
      extensions.add(extension);
      return this;
    }

    /** Sets a MicroProfile Config property for this server alone, above every other source. */
    public Builder property(String name, String value) {
      properties.put(name, value);
      return this;
    }

    /** Sets where classes and resources come from; by default the context class loader. */
    public Builder classLoader(ClassLoader loader) {
      classLoader = loader;
      return this;
    }

    /**
     * Deploys the application and returns once it answers requests. A start that fails leaves
     * nothing running.
     *
     * @throws RuntimeException if the application or a setting is wrong, or the port is taken
     */
    public EmbeddedServer start() {
      return new EmbeddedServer(
          Deployment.start(
              classLoader,
              ApplicationClasses.find(archives, classes, classLoader),
              List.copyOf(extensions),
              Map.copyOf(properties)));
    }
  }
}
