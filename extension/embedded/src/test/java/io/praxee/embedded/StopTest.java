package io.praxee.embedded;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
@Tag("rule:embedded-stop")
class StopTest {
  @ParameterizedTest
  @ValueSource(strings = {"/till/blocking", "/till/suspended"})
  void aRequestInFlightIsAnsweredBeforeTheBeansAreDestroyed(String path) throws Exception {
    try (EmbeddedServer server = Shop.builder().start()) {
      Shop.Gate gate = server.beans().select(Shop.Gate.class).get();
      var opened = gate.opened();
      var destroyed = gate.destroyed();
      var answer = Wire.getLater(server.uri(), path);
      gate.reached().get(30, SECONDS);

      var closed = CompletableFuture.runAsync(server::close, work -> new Thread(work).start());
      awaitRefusal(server.uri());
      assertThatThrownBy(() -> destroyed.get(300, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);

      opened.complete("served");
      assertThat(answer.get(30, SECONDS)).isEqualTo("200 served");
      // Well within the grace period, which a stop that missed the end would sit out.
      closed.get(15, SECONDS);
      assertThat(destroyed).isDone();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/till/blocking", "/till/suspended"})
  void aRequestThatOutlastsTheGraceIsCutOff(String path) throws Exception {
    try (EmbeddedServer server =
        Shop.builder().property("praxee.server.shutdown-grace", "PT0.2S").start()) {
      Shop.Gate gate = server.beans().select(Shop.Gate.class).get();
      var destroyed = gate.destroyed();
      var answer = Wire.getLater(server.uri(), path).exceptionally(reset -> "");
      gate.reached().get(30, SECONDS);
      server.close();
      assertThat(destroyed).isDone();
      assertThat(answer.get(10, SECONDS)).doesNotStartWith("2");
    }
  }

  @Test
  void anEventStreamIsNotWaitedFor() throws Exception {
    try (EmbeddedServer server =
            Shop.builder().property("praxee.server.shutdown-grace", "PT1H").start();
        InputStream events = server.uri().resolve("till/events").toURL().openStream()) {
      assertThat(events.readNBytes(12)).asString().isEqualTo("data: opened");
      server.close();
      assertThatThrownBy(events::readAllBytes).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aSignalStopsTheServerGracefully() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Shop.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader output = jvm.inputReader()) {
      var answer = Wire.getLater(URI.create(output.readLine()), "/till/blocking");
      assertThat(output.readLine()).isEqualTo("reached");
      // Unlike Process.destroy(), this leaves the output readable.
      jvm.toHandle().destroy();
      assertThat(answer.get(30, SECONDS)).isEqualTo("200 served");
      assertThat(output.readLine()).isEqualTo("destroyed");
      assertThat(jvm.waitFor(30, SECONDS)).isTrue();
    } finally {
      jvm.destroyForcibly();
    }
  }

  private static void awaitRefusal(URI server) throws Exception {
    while (true) {
      try {
        new Socket(server.getHost(), server.getPort()).close();
        Thread.sleep(10);
      } catch (ConnectException refused) {
        return;
      }
    }
  }
}
