package io.praxee.tck.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** The places that the build tells the runner about. */
final class Folders {
  private Folders() {}

  static Path named(String property) {
    return Path.of(
        Objects.requireNonNull(
            System.getProperty(property), property + " is not set. Run the tests with Maven."));
  }

  /** An empty folder for a runtime's files, which stay after the run. */
  static Path fresh(String runtime) throws IOException {
    Path folder = named("tck.work").resolve(runtime);
    delete(folder);
    return Files.createDirectories(folder);
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
