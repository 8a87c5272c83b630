package io.praxee.tck.runner;

import io.praxee.embedded.EmbeddedServer;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Server;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.exporter.ExplodedExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Starts an embedded server in this JVM for each application. */
final class EmbeddedHost implements Host {
  private final Libraries libraries = new Libraries();
  private final Path folder;
  private final CapturedLog log;
  private int count;

  EmbeddedHost() {
    try {
      folder = Folders.fresh("embedded");
      log = new CapturedLog(folder.resolve("console.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void start() {
    log.attach();
  }

  @Override
  public Deployed deploy(Deployable application) throws IOException {
    String context = application.name();
    WebArchive war = application.war();
    Path exploded =
        war.as(ExplodedExporter.class)
            .exportExploded(folder.toFile(), ++count + "-" + context)
            .toPath();
    Path classes = Files.createDirectories(exploded.resolve("WEB-INF/classes"));
    if (Files.exists(exploded.resolve("WEB-INF/beans.xml"))) {
      Files.copy(
          exploded.resolve("WEB-INF/beans.xml"),
          Files.createDirectories(classes.resolve("META-INF")).resolve("beans.xml"));
    }
    // The extension is on this JVM's class path already.
    Set<Path> further = libraries.askedForBy(war);
    further.removeAll(libraries.ofExtension());
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path library : further) {
      if (!isOnClassPath(library)) {
        urls.add(library.toUri().toURL());
      }
    }
    int start = log.size();
    try {
      EmbeddedServer server =
          EmbeddedServer.builder()
              .archive(classes)
              .classLoader(new WarLoader(urls, classes))
              .property("praxee.server.port", "0")
              .property("praxee.server.context-path", context)
              .start();
      return new Running(server.uri(), () -> log.since(start), server::close);
    } catch (RuntimeException e) {
      throw new Server.Refusal(CapturedLog.trace(e));
    }
  }

  /**
   * Tests may depend on a module themselves, and Weld refuses a bean archive that it finds twice.
   */
  private static boolean isOnClassPath(Path library) throws IOException {
    if (!Files.isDirectory(library)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(library)) {
      return files
          .map(file -> library.relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(file -> file.endsWith(".class"))
          .limit(1)
          .anyMatch(file -> EmbeddedHost.class.getClassLoader().getResource(file) != null);
    }
  }

  @Override
  public boolean has(Server.Capability capability) {
    return false;
  }

  @Override
  public void stop() {
    log.detach();
  }

  /** Defines the archive's classes afresh, as a server does, though the class path has them too. */
  private static final class WarLoader extends URLClassLoader {
    private final Path classes;

    WarLoader(List<URL> urls, Path classes) {
      super(urls.toArray(URL[]::new), EmbeddedHost.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      return Files.exists(classes.resolve(file)) || isGeneratedForArchive(file)
          ? findClass(name)
          : super.loadClass(name, resolve);
    }

    /**
     * Weld looks for a proxy before it defines one, and must not find that of the class path's
     * copy.
     */
    private boolean isGeneratedForArchive(String file) {
      String[] siblings =
          classes
              .resolve(file)
              .resolveSibling("")
              .toFile()
              .list((folder, name) -> name.endsWith(".class"));
      return siblings != null
          && siblings.length > 0
          && getParent().getResource(file) == null
          && findResource(file) == null;
    }
  }
}
