package io.praxee.tck.runner;

import io.praxee.tck.support.Ear;
import io.praxee.tck.support.War;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Node;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.importer.ExplodedImporter;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Finds Praxee's modules and their libraries in the build tree, so that nothing needs installing.
 */
final class Libraries {
  private static final String EXTENSION = "cdi";

  private final Path root = Folders.named("tck.project").toAbsolutePath().normalize();
  private final Path buildFolder = Folders.named("tck.build-folder");
  private final Map<Path, Path> jars = new HashMap<>();

  /** The class folders and jars of the portable extension. */
  Set<Path> ofExtension() throws IOException {
    return of(EXTENSION);
  }

  /** The class folders and jars of the further modules that an archive asks for. */
  Set<Path> askedForBy(WebArchive war) throws IOException {
    Set<Path> libraries = new LinkedHashSet<>();
    Node list = war.get(War.MODULES);
    if (list != null) {
      try (InputStream in = list.getAsset().openStream()) {
        for (String module :
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
          libraries.addAll(of(module));
        }
      }
    }
    return libraries;
  }

  /** Writes the archive with Praxee in it. One that has Praxee already is written as it is. */
  void export(WebArchive war, Path target) throws IOException {
    completed(war, target).as(ZipExporter.class).exportTo(target.toFile(), true);
  }

  /** Writes the EAR with Praxee in its {@code lib} or in each WAR. */
  void export(Ear ear, Path target) throws IOException {
    EnterpriseArchive archive = ShrinkWrap.create(EnterpriseArchive.class);
    StringBuilder modules = new StringBuilder();
    for (WebArchive war : ear.wars()) {
      Set<Path> own = ofExtension();
      own.addAll(askedForBy(war));
      Set<Path> shared =
          switch (ear.lib()) {
            case NOTHING -> Set.of();
            case PRAXEE -> ofExtension();
            case PRAXEE_AND_PLUGINS -> Set.copyOf(own);
          };
      own.removeAll(shared);
      archive
          .addAsLibraries(jars(shared, target))
          .add(with(war, own, target), "/", ZipExporter.class);
      modules.append(
          "<module><web><web-uri>%s</web-uri><context-root>%s</context-root></web></module>"
              .formatted(war.getName(), Ear.contextOf(war)));
    }
    archive
        .setApplicationXML(
            new StringAsset(
                "<application xmlns=\"https://jakarta.ee/xml/ns/jakartaee\" version=\"10\">"
                    + modules
                    + "</application>"))
        .as(ZipExporter.class)
        .exportTo(target.toFile(), true);
  }

  private WebArchive completed(WebArchive war, Path target) throws IOException {
    boolean asItIs =
        war.contains(War.PLAIN)
            || !war.getContent(path -> path.get().startsWith("/WEB-INF/lib/praxee-core")).isEmpty();
    Set<Path> libraries = ofExtension();
    libraries.addAll(askedForBy(war));
    return asItIs ? war : with(war, libraries, target);
  }

  private WebArchive with(WebArchive war, Set<Path> libraries, Path neighbour) {
    return ShrinkWrap.create(WebArchive.class, war.getName())
        .merge(war)
        .addAsLibraries(jars(libraries, neighbour));
  }

  private File[] jars(Set<Path> libraries, Path neighbour) {
    return libraries.stream().map(library -> jar(library, neighbour).toFile()).toArray(File[]::new);
  }

  /** The library as a jar, packed next to {@code neighbour} if it is a class folder. */
  Path jar(Path library, Path neighbour) {
    jars.values().removeIf(Files::notExists);
    return !Files.isDirectory(library)
        ? library
        : jars.computeIfAbsent(
            library,
            classes -> {
              Path jar =
                  neighbour.resolveSibling("praxee-" + moduleOf(classes).getFileName() + ".jar");
              ShrinkWrap.create(ExplodedImporter.class)
                  .importDirectory(classes.toFile())
                  .as(ZipExporter.class)
                  .exportTo(jar.toFile(), true);
              return jar;
            });
  }

  Set<Path> of(String module) throws IOException {
    Path built = root.resolve("extension").resolve(module).resolve(buildFolder);
    Path list = built.resolve("libraries.path");
    if (!Files.exists(list)) {
      throw new IllegalStateException(
          "extension/"
              + module
              + " has not been built. Name it in tck/runner/pom.xml, and build with -am.");
    }
    Set<Path> libraries = new LinkedHashSet<>(List.of(built.resolve("classes")));
    for (Path path :
        Stream.of(Files.readString(list).strip().split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList()) {
      if (!isBuiltHere(path)) {
        libraries.add(path);
      } else if (path.startsWith(root.resolve("extension"))) {
        // Its own list still has the libraries that packaging shades into its jar.
        libraries.addAll(of(moduleOf(path).getFileName().toString()));
      } else {
        libraries.add(moduleOf(path).resolve(buildFolder).resolve("classes"));
      }
    }
    libraries.removeIf(Files::notExists);
    return libraries;
  }

  boolean isBuiltHere(Path path) {
    return path.startsWith(root) && path.resolveSibling("").endsWith(buildFolder);
  }

  private Path moduleOf(Path built) {
    return built.resolve("../".repeat(buildFolder.getNameCount() + 1)).normalize();
  }
}
