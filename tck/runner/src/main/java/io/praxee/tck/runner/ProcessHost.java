package io.praxee.tck.runner;

import io.praxee.tck.support.Deployed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A server in a JVM of its own, on a free loopback port. */
abstract class ProcessHost implements Host {
  private @Nullable ServerProcess process;
  private int port;
  final Path folder;

  final List<String> jvmOptions;

  ProcessHost(String name, List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
    try {
      folder = Folders.fresh(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts the server and returns when it takes deployments. */
  abstract ServerProcess launch(Path distribution, int port) throws IOException;

  abstract void install(String name, Path archive) throws IOException;

  abstract void remove(String name, Path archive) throws IOException;

  final ServerProcess process() {
    return Objects.requireNonNull(process);
  }

  @Override
  public final void start() {
    try {
      port = ServerProcess.freePort();
      process = launch(Folders.named("tck.server"), port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public final Deployed deploy(Deployable application) throws IOException {
    String name = application.name();
    Path archive = application.file();
    long mark = process().mark();
    install(name, archive);
    return new Running(
        rootOf(name).resolve(application.root()),
        () -> process().logSince(mark),
        () -> {
          try {
            remove(name, archive);
            Files.delete(archive);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Override
  public final void stop() {
    process().stop();
    try {
      Folders.delete(folder.resolve("tmp"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final URI rootOf(String context) {
    return URI.create("http://" + ServerProcess.LOOPBACK + ":" + port + "/" + context + "/");
  }
}
