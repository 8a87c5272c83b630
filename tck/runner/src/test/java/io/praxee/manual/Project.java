package io.praxee.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout: its pages, and the sources and classes of what applications depend on. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("tck.project"));

  private static final Path SOURCES = Path.of("src", "main", "java");

  /** A source file of a module, with the name of its class. */
  record Source(Path module, String className, String text) {}

  private Project() {}

  static List<Path> pages() {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), below(ROOT.resolve("docs"), ".md"))
        .toList();
  }

  static List<Source> sources() {
    return modules()
        .flatMap(
            module -> below(module.resolve(SOURCES), ".java").map(file -> source(module, file)))
        .toList();
  }

  /** The classes of every module, and then their libraries. */
  static List<Path> classPath() {
    List<Path> built = modules().map(Project::buildFolderOf).toList();
    return Stream.concat(
            built.stream().map(folder -> folder.resolve("classes")),
            built.stream()
                .map(folder -> folder.resolve("libraries.path"))
                .filter(Files::exists)
                .flatMap(list -> Stream.of(read(list).strip().split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of))
        .distinct()
        .toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Path> modules() {
    try (Stream<Path> extensions = Files.list(ROOT.resolve("extension"))) {
      return Stream.concat(Stream.of(ROOT.resolve("api")), extensions.sorted().toList().stream())
          .filter(module -> Files.isDirectory(module.resolve(SOURCES)))
          .filter(module -> !module.endsWith("maven-plugin"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path buildFolderOf(Path module) {
    Path folder = module.resolve(System.getProperty("tck.build-folder"));
    assertThat(folder.resolve("classes"))
        .as("The classes of %s, which tck/runner/pom.xml must name", ROOT.relativize(module))
        .isDirectory();
    return folder;
  }

  private static Source source(Path module, Path file) {
    String path = module.resolve(SOURCES).relativize(file).toString();
    return new Source(
        module, path.replaceFirst("\\.java$", "").replace(File.separatorChar, '.'), read(file));
  }

  private static Stream<Path> below(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
