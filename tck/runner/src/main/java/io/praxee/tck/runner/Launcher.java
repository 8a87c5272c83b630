package io.praxee.tck.runner;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.exporter.ExplodedExporter;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;

/**
 * Serves applications, with Praxee or without, in JVMs that a benchmark can measure from outside.
 */
public final class Launcher implements AutoCloseable {
  private static final Pattern NOTHING = Pattern.compile("(?!)");
  private static final Pattern EMBEDDED_RUNTIME = Pattern.compile("(api|core|embedded).target");

  /** An application that answers, and how long it took to. */
  public record Site(
      URI root, long pid, Duration startup, Supplier<String> console, Closeable removal)
      implements Closeable {
    @Override
    public void close() throws IOException {
      removal.close();
    }
  }

  private final Libraries libraries = new Libraries();
  private final List<String> jvmOptions;
  private final @Nullable ProcessHost host;

  /**
   * Starts {@code wildfly} or {@code payara}. With {@code embedded}, each application gets a JVM.
   */
  public Launcher(String runtime) {
    this(runtime, runtime, List.of());
  }

  /** Starts one of several servers, whose name gives it a folder of its own. */
  public Launcher(String runtime, String name, List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
    host =
        switch (runtime) {
          case "wildfly" -> new WildFlyHost(name, jvmOptions);
          case "payara" -> new PayaraHost(name, jvmOptions);
          case "embedded" -> null;
          default -> throw new IllegalArgumentException("There is no runtime " + runtime + ".");
        };
    if (host != null) {
      host.start();
    }
  }

  public Site deploy(String context, WebArchive war, boolean withPraxee) throws IOException {
    Set<Path> needed = libraries.of(host == null ? "embedded" : "cdi");
    needed.addAll(libraries.askedForBy(war));
    if (!withPraxee) {
      // The embedded runtime reads its settings with the core, which is idle without the extension.
      Pattern kept = host == null ? EMBEDDED_RUNTIME : NOTHING;
      needed.removeIf(
          library -> libraries.isBuiltHere(library) && !kept.matcher(library.toString()).find());
    }
    Path folder = Folders.fresh(context + "-archive");
    if (host == null) {
      Path classes =
          war.as(ExplodedExporter.class)
              .exportExploded(folder.toFile())
              .toPath()
              .resolve("WEB-INF/classes");
      // The JVM expands the asterisk to the archive's own jars.
      String path =
          Stream.concat(Stream.of(classes, classes.resolveSibling("lib/*")), needed.stream())
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
      return java(
          context,
          "praxee.server.port",
          Stream.concat(
                  jvmOptions.stream(), Stream.of("-cp", path, "io.praxee.embedded.EmbeddedServer"))
              .toList(),
          "Serving http");
    }
    Path file = folder.resolve(context + ".war");
    WebArchive complete = war.shallowCopy().as(WebArchive.class);
    needed.forEach(library -> complete.addAsLibrary(libraries.jar(library, file).toFile()));
    complete.as(ZipExporter.class).exportTo(file.toFile());
    ProcessHost server = host;
    long mark = server.process().mark();
    long start = System.nanoTime();
    server.install(context, file);
    return new Site(
        server.rootOf(context),
        server.process().pid(),
        Duration.ofNanos(System.nanoTime() - start),
        () -> server.process().textSince(mark),
        () -> server.remove(context, file));
  }

  /**
   * Starts a program that takes its port from a system property, and waits for it to print {@code
   * ready}.
   */
  public static Site java(String name, String portProperty, List<String> arguments, String ready)
      throws IOException {
    int port = ServerProcess.freePort();
    Path folder = Folders.fresh(name);
    long start = System.nanoTime();
    ServerProcess process =
        new ServerProcess(
            folder,
            Stream.concat(Stream.of("-D" + portProperty + "=" + port), arguments.stream()).toList(),
            NOTHING);
    process.await(name + " to start", () -> process.textSince(0).contains(ready));
    return new Site(
        URI.create("http://" + ServerProcess.LOOPBACK + ":" + port + "/"),
        process.pid(),
        Duration.ofNanos(System.nanoTime() - start),
        () -> process.textSince(0),
        process::stop);
  }

  @Override
  public void close() {
    if (host != null) {
      host.stop();
    }
  }
}
