package io.praxee.tck.runner;

import io.praxee.tck.support.LogEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A server's JVM and its console output. */
final class ServerProcess {
  static final String LOOPBACK = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("tck.patience", 90));
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]*m");

  private final Process process;
  private final Path console;
  private final Pattern recordStart;

  /**
   * Starts the JVM.
   *
   * @param recordStart matches what precedes a log message, with the level and the logger as groups
   */
  ServerProcess(Path folder, List<String> arguments, Pattern recordStart) throws IOException {
    this.recordStart = recordStart;
    console = folder.resolve("console.log");
    List<String> command = new ArrayList<>();
    command.add(
        Path.of(System.getProperty("tck.java-home", System.getProperty("java.home")), "bin", "java")
            .toString());
    command.addAll(
        List.of(System.getProperty("tck.server-options", "-Xmx1g").strip().split("\\s+")));
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
            "-Djava.net.preferIPv4Stack=true",
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-Dh2.bindAddress=" + LOOPBACK));
    command.addAll(arguments);
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(console.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Writes a line to the server's standard input. */
  void tell(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  void await(String what, BooleanSupplier done) {
    Instant deadline = Instant.now().plus(PATIENCE);
    try {
      while (!done.getAsBoolean()) {
        if (process.waitFor(25, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
          throw new IllegalStateException("Gave up waiting for " + what + ". See " + console);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** How much the server has written so far. */
  long mark() {
    return console.toFile().length();
  }

  String textSince(long mark) {
    try (InputStream in = Files.newInputStream(console)) {
      in.skipNBytes(mark);
      return COLOUR.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8)).replaceAll("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<LogEntry> logSince(long mark) {
    String text = textSince(mark);
    List<MatchResult> starts = recordStart.matcher(text).results().toList();
    List<LogEntry> entries = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      MatchResult start = starts.get(i);
      int end = i + 1 < starts.size() ? starts.get(i + 1).start() : text.length();
      entries.add(
          new LogEntry(
              level(start.group(1)), start.group(2), text.substring(start.end(), end).strip()));
    }
    return entries;
  }

  private static LogEntry.Level level(String name) {
    return switch (name) {
      case "WARN", "WARNING" -> LogEntry.Level.WARNING;
      case "ERROR", "FATAL", "SEVERE" -> LogEntry.Level.ERROR;
      default -> LogEntry.Level.INFO;
    };
  }

  /** Kills the server, whose data is of no further use. */
  void stop() {
    process.destroyForcibly().onExit().join();
  }

  long pid() {
    return process.pid();
  }
}
