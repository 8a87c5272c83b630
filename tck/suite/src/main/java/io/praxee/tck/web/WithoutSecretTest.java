package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Call;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A production application with no secret and no {@code Application} class, which forces HTTPS. */
public class WithoutSecretTest extends TckTest {
  private static final String HSTS = "Strict-Transport-Security";

  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Pages.class, SetClock.class)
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

  private Call secure(String verb, String path) {
    return http.request(verb, path).header("X-Forwarded-Proto", "https");
  }
}
