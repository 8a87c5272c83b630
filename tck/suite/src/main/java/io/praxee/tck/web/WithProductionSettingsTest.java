package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class WithProductionSettingsTest extends WebTest {
  private static final String HSTS = "Strict-Transport-Security";

  @Deployment(testable = false)
  public static WebArchive war() {
    return application()
        .property("praxee.secret", "another secret of thirty-two characters")
        .property("praxee.old-secrets", SECRET)
        .property("praxee.web.session.persistent", "true")
        .property("praxee.web.health.path", "/alive")
        .property("praxee.web.events.max-streams", "1")
        .property("praxee.web.pages.headers.Content-Security-Policy", "script-src 'nonce-{nonce}'")
        .property("praxee.web.pages.headers.Referrer-Policy", "off")
        .resource("error-pages/404.html", "<p>Lost</p>")
        .resource("error-pages/404.fr.html", "<p>Perdu</p>")
        .resource("error-pages/406-unsupported-browser.html", "<p>Old</p>")
        .build();
  }

  @Test
  @Tag("rule:secret-rotation")
  void anOldSecretStillReadsAndTheSessionMovesToTheNewOne() {
    getWith(KeptCookiesTest.SIGNED, "/jars/signed/user").expect(200, "ana");
    assertThat(cookie(put(http, "/jars/signed/user", "ana"), "user"))
        .isNotEqualTo(KeptCookiesTest.SIGNED);
    Answer renewed = getWith(KeptCookiesTest.SESSION_OF_ANA, "/accounts/me").expect(200, "ana");
    getWith(cookie(renewed, SESSION), "/accounts/me")
        .expect(200, "ana")
        .expectHeader("Set-Cookie", null);
  }

  @Test
  @Tag("rule:session-expiry")
  void aPersistentSessionOutlastsTheBrowser() {
    assertThat(line(logIn(browser, "ana"), SESSION)).contains("Max-Age=1209600");
  }

  @Test
  @Tag("rule:error-files")
  @Tag("rule:error-detail")
  void theApplicationsPagesAreServedAndNothingIsGivenAway() {
    page("/nowhere").header("Accept-Language", "fr-CA").send().expect(404, "<p>Perdu</p>");
    page("/pages/nothing").header("Accept-Language", "it").send().expect(404, "<p>Lost</p>");
    page("/pages/modern").header("User-Agent", "Firefox/9.0").send().expect(406, "<p>Old</p>");
    assertThat(page("/pages/broken").send().expect(500).text())
        .contains("Something went wrong")
        .doesNotContain("boiler", "Exception");
  }

  @Test
  @Tag("rule:page-headers")
  void headersAreAddedAndDropped() {
    String policy =
        http.get("/pages")
            .expectHeader("Referrer-Policy", null)
            .expectHeader(HSTS, null)
            .header("Content-Security-Policy");
    assertThat(policy)
        .matches("script-src 'nonce-[\\w-]{24}'")
        .isNotEqualTo(http.get("/pages").header("Content-Security-Policy"));
  }

  @Test
  @Tag("rule:health")
  @Tag("rule:log-line")
  void theHealthCheckMovesAndNeitherItNorAPayloadIsLogged() {
    http.get("/alive").expect(200, "up");
    http.get("/up").expect(404);
    http.post("/pages/signups", "{\"name\": \"Ana\", \"password\": \"p\", \"card\": {}}")
        .expect(200);
    assertThat(logged("action=Pages.signUp")).doesNotContain("payload");
    assertThat(log()).noneMatch(entry -> entry.text().contains("/alive status="));
  }

  @Test
  @Tag("rule:events-limit")
  void aStreamOverTheLimitIsRefused() throws IOException {
    try (InputStream first = http.request("GET", "/feeds/events").stream().body()) {
      assertThat(first.read()).isEqualTo(':');
      http.get("/feeds/events").expectProblem(503).expectHeader("Retry-After", "10");
    }
  }

  private Call page(String path) {
    return http.request("GET", path).accept(PAGE);
  }
}
