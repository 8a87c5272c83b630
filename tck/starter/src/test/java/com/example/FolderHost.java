package com.example;

import io.praxee.tck.runner.Deployable;
import io.praxee.tck.runner.Host;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * An example to adapt: a server that is running already on this machine, and deploys what is put
 * into a folder. The marker files and the format of the log are WildFly's.
 */
public final class FolderHost implements Host {
  private static final Pattern RECORD =
      Pattern.compile(
          "(?ms)^[\\d-]{10} [\\d:,]+ (\\w+) +\\[(.*?)] \\(.*?\\) (.*?)(?=^[\\d-]{10} |\\z)");

  private final URI address = URI.create("http://127.0.0.1:" + setting("server.port"));
  private final Path base = Path.of(setting("server.base"));

  @Override
  public void start() {}

  @Override
  public Deployed deploy(Deployable application) throws IOException {
    int start = logText().length();
    Path file = application.file();
    Path copy = Files.copy(file, base.resolve("deployments").resolve(file.getFileName()));
    Path deployed = Path.of(copy + ".deployed");
    Path failed = Path.of(copy + ".failed");
    await(() -> Files.exists(deployed) || Files.exists(failed));
    if (Files.exists(failed)) {
      Files.delete(copy);
      throw new Server.Refusal(logText().substring(start));
    }
    return new Deployed() {
      @Override
      public URI root() {
        return address.resolve(application.root());
      }

      @Override
      public List<LogEntry> log() {
        return RECORD
            .matcher(logText().substring(start))
            .results()
            .map(found -> new LogEntry(level(found.group(1)), found.group(2), found.group(3)))
            .toList();
      }

      @Override
      public void close() {
        await(() -> copy.toFile().delete());
        await(() -> Files.notExists(deployed));
      }
    };
  }

  @Override
  public boolean has(Server.Capability capability) {
    return capability != Server.Capability.TELEMETRY;
  }

  @Override
  public void stop() {}

  private String logText() {
    try {
      return Files.readString(base.resolve("log/server.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LogEntry.Level level(String name) {
    return switch (name) {
      case "WARN", "WARNING" -> LogEntry.Level.WARNING;
      case "ERROR", "SEVERE", "FATAL" -> LogEntry.Level.ERROR;
      default -> LogEntry.Level.INFO;
    };
  }

  private static void await(BooleanSupplier condition) {
    Instant end = Instant.now().plusSeconds(90);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new IllegalStateException("The server has not reacted. Is it running?");
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  private static String setting(String name) {
    String value = System.getProperty(name);
    if (value == null) {
      throw new IllegalStateException("Set -D" + name + ".");
    }
    return value;
  }
}
