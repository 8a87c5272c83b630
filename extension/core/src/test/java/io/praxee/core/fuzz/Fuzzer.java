package io.praxee.core.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where Jazzer enters. {@code tck/fuzz/run} starts it. */
public final class Fuzzer {
  private static FuzzTarget target;

  private Fuzzer() {}

  /** Takes a target's name and its corpus folder, and puts the seeds there. */
  public static void fuzzerInitialize(String[] arguments)
      throws IOException, ReflectiveOperationException {
    String name = Fuzzer.class.getPackageName() + "." + arguments[0] + "Target";
    target =
        Class.forName(name).asSubclass(FuzzTarget.class).getDeclaredConstructor().newInstance();
    List<String> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.check(input);
  }
}
