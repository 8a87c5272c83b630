package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Call;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import io.praxee.tck.web.kiosk.Kiosk;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A production application with no secret and no {@code Application} class, which forces HTTPS. */
public class WithoutSecretTest extends TckTest {
  private static final String HSTS = "Strict-Transport-Security";

  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Pages.class, SetClock.class)
        .addPackage(Kiosk.class)
        .module("web")
        .withoutApplication()
        .property("praxee.web.https.force", "true")
        .property("praxee.proxies.trusted", "127.0.0.1")
        .build();
  }

  @Test
  @Tag("rule:https-forced")
  void plainHttpIsRedirectedButForTheHealthCheck() {
    String secure = "https://127.0.0.1" + http.contextPath();
    http.get("/pages?a=%20b")
        .expect(301)
        .expectHeader("Location", secure + "/pages?a=%20b")
        .expectHeader(HSTS, null);
    http.post("/nowhere", "{}").expect(308).expectHeader("Location", secure + "/nowhere");
    http.get("/up").expect(200);
  }

  @Test
  @Tag("rule:https-forced")
  @Tag("rule:error-pages")
  void aTrustedProxyVouchesForHttps() {
    secure("GET", "/pages")
        .send()
        .expect(200)
        .expectHeader(HSTS, "max-age=63072000; includeSubDomains");
    assertThat(secure("GET", "/nowhere").accept(WebTest.PAGE).send().expect(404).text())
        .contains("<h1>Page not found");
  }

  @Test
  @Tag("rule:csrf-origin")
  void withNoTokensTheOriginIsStillChecked() {
    String form = "name=a&password=b&card[brand]=c";
    secure("POST", "/pages/signups").header("Cookie", "login=1").form(form).send().expect(200);
    secure("POST", "/pages/signups")
        .header("Cookie", "login=1")
        .header("Origin", "https://other.example")
        .form(form)
        .send()
        .expectProblem(403);
  }

  @Test
  @Tag("rule:secret-missing")
  void productionRefusesAnApplicationThatNeedsASecret() {
    assertThat(failureOf(WebTest.application().property("praxee.web.session.lifetime", "0s")))
        .contains(
            "needs a secret",
            "injects Session",
            "openssl rand",
            "praxee.web.session.lifetime is under a second");
    assertThat(failureOf(War.of(Vault.class, Staff.class).module("web")))
        .contains("Vault uses Digest authentication");
  }

  @Test
  @Tag("rule:web-needed")
  void aGuardIsNeverDroppedInSilence() {
    assertThat(failureOf(War.of(Vault.class, Staff.class))).contains("@Authenticate", "web");
  }

  @Test
  @Tag("rule:health")
  void anApplicationsOwnActionReplacesTheHealthCheck() {
    http.get("/up").expect(200, "The kiosk is open.");
  }

  @ParameterizedTest
  @CsvSource({
    "/up, Firefox/120.0, 406",
    "/up, Firefox/121.0, 200",
    "/up, Chrome/110.0 Edg/110.0, 200",
    "/screen, Firefox/124.0, 406",
    "/screen, Firefox/125.0, 200",
    "/screen, Version/16.4 Safari/605.1, 406",
    "/screen, Version/17.0 Safari/605.1, 200",
    "/screen, Chrome/119.0, 406",
    "/screen, Chrome/110.0 Edg/110.0, 406",
    "/screen, Chrome/120.0 Edg/120.0, 200"
  })
  @Tag("rule:browser-versions")
  void aBrowserMustMeetThePackageTheEndpointAndTheAction(String path, String agent, int status) {
    secure("GET", path).header("User-Agent", agent).send().expect(status);
  }

  private Call secure(String verb, String path) {
    return http.request(verb, path).header("X-Forwarded-Proto", "https");
  }
}
