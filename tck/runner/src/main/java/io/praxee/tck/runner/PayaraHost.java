package io.praxee.tck.runner;

import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.Server;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Payara Micro, which stays up between deployments with the help of {@link PayaraDriver}. */
final class PayaraHost extends ProcessHost {
  private static final Pattern RECORD =
      Pattern.compile(
          "(?m)^\\[\\d{4}-[^]]*] \\[[^]]*] \\[(\\w+)] \\[[^]]*] \\[([^]]*)] \\[tid: .*?\\[levelValue: \\d+](?: \\[\\[)?");

  PayaraHost(String name, List<String> jvmOptions) {
    super(name, jvmOptions);
  }

  @Override
  ServerProcess launch(Path jar, int port) throws IOException {
    Path commands =
        Files.writeString(
            folder.resolve("preboot.txt"),
            "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address="
                + ServerProcess.LOOPBACK
                + "\n");
    List<String> arguments = new ArrayList<>(jvmOptions);
    try (JarFile archive = new JarFile(jar.toFile())) {
      // These count only under -jar.
      Attributes manifest = archive.getManifest().getMainAttributes();
      for (String key : List.of("Add-Opens", "Add-Exports")) {
        Stream.of(Objects.requireNonNullElse(manifest.getValue(key), "").split(" "))
            .filter(name -> !name.isEmpty())
            .forEach(
                name ->
                    arguments.add(
                        "--" + key.toLowerCase(Locale.ROOT) + "=" + name + "=ALL-UNNAMED"));
      }
    }
    // Adding --nocluster would start the data grid after all, on every interface.
    arguments.addAll(
        List.of(
            "-cp",
            jar + File.pathSeparator + copyDriver(),
            PayaraDriver.class.getName(),
            "--nohazelcast",
            "--port",
            Integer.toString(port),
            "--prebootcommandfile",
            commands.toString()));
    ServerProcess server = new ServerProcess(folder, arguments, RECORD);
    server.await("Payara Micro to start", () -> server.textSince(0).contains(PayaraDriver.DONE));
    return server;
  }

  /** The driver alone, since applications see the server's class path. */
  private Path copyDriver() throws IOException {
    String name = PayaraDriver.class.getName().replace('.', '/') + ".class";
    Path copy = folder.resolve("driver").resolve(name);
    Files.createDirectories(copy.getParent());
    try (InputStream in = PayaraDriver.class.getResourceAsStream("/" + name)) {
      Files.copy(in, copy);
    }
    return folder.resolve("driver");
  }

  @Override
  void install(String name, Path archive) throws IOException {
    long mark = command(name + " " + archive);
    if (process().textSince(mark).contains(PayaraDriver.REFUSED)) {
      throw new Server.Refusal(
          process().logSince(mark).stream()
              .filter(LogEntry::isTrouble)
              .map(LogEntry::text)
              .collect(Collectors.joining("\n")));
    }
  }

  @Override
  void remove(String name, Path archive) throws IOException {
    command(name);
  }

  private long command(String line) throws IOException {
    long mark = process().mark();
    process().tell(line);
    process()
        .await(
            "Payara Micro to finish with " + line,
            () -> process().textSince(mark).contains(PayaraDriver.DONE));
    return mark;
  }

  @Override
  public boolean has(Server.Capability capability) {
    // Of the Payara distributions, only the full server takes an EAR.
    return capability != Server.Capability.EARS;
  }
}
