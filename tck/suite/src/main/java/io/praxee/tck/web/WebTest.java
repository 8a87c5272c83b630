package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;

/** What the tests of the web module share: one application, and a browser with a cookie jar. */
public abstract class WebTest extends TckTest {
  static final String SECRET = "0123456789abcdef0123456789abcdef";
  static final String PAGE = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
  static final String SESSION = "praxee_session";

  @SuppressWarnings("NullAway.Init")
  Http browser;

  static War application() {
    return War.ofPackage(WebTest.class)
        .module("web")
        .property("praxee.proxies.trusted", "127.0.0.1");
  }

  static WebArchive usual() {
    return application()
        .module("openapi")
        .property("praxee.mode", "development")
        .property("praxee.secret", SECRET)
        .property("praxee.web.csrf.trusted-origins", "https://app.example.org")
        .property("praxee.web.redirects.allowed-hosts", "pay.example.org,*.example.com")
        .property("praxee.web.log.also-filter", "card.number")
        .property("praxee.web.log.filter-redirects", "pay\\.example\\.org")
        .property("praxee.web.events.heartbeat", "2s")
        .property("praxee.web.events.write-timeout", "1s")
        .build();
  }

  @BeforeEach
  void openBrowser() {
    browser = http.withCookies();
    setClock(Duration.ZERO);
  }

  void setClock(Duration sinceStart) {
    http.request("PUT", "/pages/clock?seconds=" + sinceStart.toSeconds()).send().expect(204);
  }

  static String token(Http client) {
    return client.get("/accounts/token").expect(200).text();
  }

  static Answer logIn(Http client, String user) {
    return client
        .request("POST", "/accounts/login")
        .form("user=" + user + "&authenticity_token=" + token(client))
        .send()
        .expect(303);
  }

  static Answer put(Http client, String path, String text) {
    return client.request("PUT", path).body("text/plain", text).send();
  }

  /** The {@code Set-Cookie} line for a name. */
  static String line(Answer answer, String name) {
    List<String> lines =
        answer.headers("Set-Cookie").stream().filter(line -> line.startsWith(name + "=")).toList();
    assertThat(lines).as("%s", answer).hasSize(1);
    return lines.get(0);
  }

  /** The cookie as a browser would send it back. */
  static String cookie(Answer answer, String name) {
    return line(answer, name).split(";", 2)[0];
  }

  /** A request that brings this cookie, whatever a jar would do with it. */
  Answer getWith(String cookie, String path) {
    return http.request("GET", path).header("Cookie", cookie).send();
  }

  static String tampered(String text) {
    int at = text.length() - 10;
    return text.substring(0, at) + (text.charAt(at) == 'A' ? 'B' : 'A') + text.substring(at + 1);
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** Waits for an entry with that text, and returns it. */
  String logged(String text) {
    await(() -> log().stream().anyMatch(entry -> entry.text().contains(text)));
    return log().stream()
        .map(LogEntry::text)
        .filter(entry -> entry.contains(text))
        .findFirst()
        .orElseThrow();
  }

  static void await(BooleanSupplier condition) {
    Instant end = Instant.now().plusSeconds(30);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the time to wait").isBefore(end);
      LockSupport.parkNanos(20_000_000);
    }
  }
}
