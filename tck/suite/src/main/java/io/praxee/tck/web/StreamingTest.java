package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class StreamingTest extends WebTest {

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:chunked")
  void aChunkArrivesBeforeTheNextIsWritten() throws IOException {
    try (BufferedReader song = reader(http.request("GET", "/feeds/song"))) {
      assertThat(song.readLine()).isEqualTo("first");
      http.request("POST", "/feeds/song").send().expect(204);
      assertThat(song.lines()).containsExactly("second");
    }
  }

  @Test
  @Tag("rule:chunked")
  void writingStopsWhenTheClientLeaves() throws IOException {
    long before = census("/cutOff");
    open("/feeds/endless").close();
    await(() -> census("/cutOff") == before + 1);
  }

  @Test
  @Tag("rule:events-format")
  void eventsHaveTheirFieldsAndDataStaysData() {
    Answer answer =
        http.request("GET", "/feeds/short")
            .accept("text/event-stream")
            .send()
            .expect(200)
            .expectHeader("Cache-Control", "no-cache, no-transform");
    assertThat(answer.mediaType()).isEqualTo("text/event-stream");
    assertThat(answer.text())
        .isEqualTo(
            ":\n\nevent: score\nid: 7\nretry: 3000\ndata: {\"home\":2}\n\ndata: é\ndata: \ndata: event: forged\n\n");
  }

  @Test
  @Tag("rule:events-topics")
  void anEventReachesItsTopicAtOnce() throws IOException {
    try (BufferedReader events =
        reader(http.request("GET", "/feeds/events?topic=a").header("Last-Event-ID", "4"))) {
      assertThat(nextData(events)).isEqualTo("data: after 4");
      publish("?topic=b", "other");
      publish("?topic=a", "ours");
      assertThat(nextData(events)).isEqualTo("data: ours");
    }
  }

  @Test
  @Tag("rule:events-end")
  void aSilentStreamEndsWhenItsClientLeaves() throws IOException {
    Socket client = open("/feeds/events");
    assertThat(census("/open")).isPositive();
    client.close();
    http.request("HEAD", "/feeds/events").send().expect(200, "");
    await(() -> census("/open") == 0);
  }

  @Test
  @Tag("rule:events-end")
  void aClientThatStopsReadingIsDropped() throws IOException {
    try (Socket stalled = open("/feeds/events?topic=flood")) {
      await(
          () -> {
            publish("?topic=flood&times=8", "x".repeat(100_000));
            return census("/open") == 0;
          });
      assertThat(stalled.isClosed()).isFalse();
    }
  }

  @Test
  @Tag("rule:events-threads")
  void aThousandIdleStreamsHoldNoThreadEach() throws IOException {
    long before = census("/threads");
    List<Socket> clients = new ArrayList<>();
    try {
      while (clients.size() < 1000) {
        clients.add(open("/feeds/events?topic=crowd"));
      }
      assertThat(census("/open")).isGreaterThanOrEqualTo(1000);
      assertThat(census("/threads") - before).isLessThan(100);
      publish("?topic=crowd", "hello");
      for (Socket client : clients) {
        assertThat(
                nextData(new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))))
            .isEqualTo("data: hello");
      }
    } finally {
      for (Socket client : clients) {
        client.close();
      }
    }
    await(
        () -> {
          publish("?topic=crowd", "anyone");
          return census("/open") == 0;
        });
    assertThat(log())
        .noneMatch(
            entry ->
                entry.isTrouble()
                    && entry.text().matches("(?s).*(Broken pipe|Connection reset|[Cc]losed).*"));
  }

  private Socket open(String path) throws IOException {
    Socket socket = http.connect();
    socket
        .getOutputStream()
        .write(
            ("GET "
                    + http.contextPath()
                    + path
                    + " HTTP/1.1\r\nHost: "
                    + http.authority()
                    + "\r\n\r\n")
                .getBytes(UTF_8));
    assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 200");
    return socket;
  }

  private static BufferedReader reader(Call call) {
    return new BufferedReader(new InputStreamReader(call.stream().body(), UTF_8));
  }

  private static String nextData(BufferedReader events) {
    return events
        .lines()
        .limit(200)
        .filter(line -> line.startsWith("data:"))
        .findFirst()
        .orElseThrow();
  }

  private void publish(String query, String text) {
    http.request("POST", "/feeds/events" + query).body("text/plain", text).send().expect(204);
  }

  private long census(String pointer) {
    return http.get("/feeds/census").number(pointer);
  }
}
