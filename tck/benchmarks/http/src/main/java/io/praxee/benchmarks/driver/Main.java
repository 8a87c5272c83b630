package io.praxee.benchmarks.driver;

import io.praxee.tck.runner.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs one benchmark on one runtime. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String runtime = arguments[1];
    Files.createDirectories(Path.of(System.getProperty("tck.work")));
    System.out.printf("%n### %s, %s%n%n", arguments[0], runtime);
    try (Launcher launcher = new Launcher(runtime)) {
      switch (arguments[0]) {
        case "throughput" -> Throughput.run(runtime, launcher);
        case "growth" -> Growth.run(runtime, launcher);
        case "strain" -> Strain.run(launcher);
        default ->
            throw new IllegalArgumentException("There is no benchmark " + arguments[0] + ".");
      }
    }
  }
}
