package io.praxee.embedded;

import static io.praxee.embedded.Wire.get;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
  private static EmbeddedServer server;

  @BeforeAll
  static void start() {
    server = Shop.builder().property("praxee.server.context-path", "shop/").start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  @Tag("rule:embedded-settings")
  void itServesUnderTheContextPathOnLoopback() {
    assertThat(server.uri()).hasHost("127.0.0.1").hasPath("/shop/");
    assertThat(get(server.uri(), "/shop/yard")).isEqualTo("200 yard");
    assertThat(get(server.uri(), "/yard")).isEqualTo("404");
    assertThat(get(server.uri(), "/shopping/yard")).isEqualTo("404");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "a%2Fb q=1",
        "a q=a>b",
        "a q=100%",
        "a q=%zz&f={a|b}",
        "a%5Cb ids[]=1",
        "a|b q=\"x\"",
        "100% q=1",
        "a%00b q=%00",
        "%FF q=%FF"
      })
  @Tag("rule:embedded-raw-request")
  void whatClientsSendArrivesUnchanged(String segment, String query) {
    String path = "/shop/till/facts/" + segment;
    assertThat(get(server.uri(), path + "?" + query))
        .isEqualTo("200 " + path + " " + query + " /shop 127.0.0.1");
  }

  @Test
  void aMalformedHostIsRefused() {
    assertThat(
            Wire.send(
                server.uri(), "GET /shop/yard HTTP/1.1\r\nHost: a/b\r\nConnection: close\r\n\r\n"))
        .isEqualTo("400");
  }

  @Test
  void anUnmappedExceptionShowsNothingOfItself() {
    assertThat(get(server.uri(), "/shop/till/broken"))
        .startsWith("500")
        .doesNotContain("secret cause", "IllegalState");
  }

  @Test
  @Tag("rule:embedded-http")
  void aClientThatOffersHttp2KeepsItsBodyAndItsConnection() throws Exception {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_2)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    for (String body : List.of("first", "x".repeat(100_000))) {
      var request =
          HttpRequest.newBuilder(server.uri().resolve("till"))
              .timeout(Duration.ofSeconds(20))
              .POST(HttpRequest.BodyPublishers.ofString(body))
              .build();
      assertThat(client.send(request, HttpResponse.BodyHandlers.ofString()).body()).isEqualTo(body);
    }
  }
}
