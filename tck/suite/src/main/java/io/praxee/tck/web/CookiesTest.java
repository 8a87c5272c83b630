package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class CookiesTest extends WebTest {
  private static final List<String> SEALED = List.of("signed", "encrypted");
  private static final List<String> KINDS = List.of("plain", "signed", "encrypted");

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:cookie-values")
  void anyTextComesBackUntilItIsDeleted() {
    String text = "Zoë; \"a+b\", 100%41\r\nSet-Cookie: x=1 🏖";
    for (String kind : KINDS) {
      String path = "/jars/" + kind + "/name";
      assertThat(put(browser, path, text).expect(200, text).headers("Set-Cookie")).hasSize(1);
      browser.get(path).expect(200, text);
      browser.delete(path).expect(204);
      browser.get(path).expect(200, "absent");
    }
  }

  @Test
  @Tag("rule:cookie-values")
  void aTypedValueIsJsonAndOneThatDoesNotFitIsAbsent() {
    String basket = "{\"items\": [\"tea\"], \"until\": \"2024-03-20\"}";
    for (String kind : KINDS) {
      String path = "/jars/" + kind + "/basket";
      browser.post(path, basket).expect(204);
      browser.get(path).expectJson(basket);
    }
    for (String value : List.of("7", "%7B", "rO0ABXQAAWE=", "[".repeat(3000))) {
      getWith("basket=" + value, "/jars/plain/basket").expectProblem(404);
    }
  }

  @Test
  @Tag("rule:cookie-values")
  void otherProgramsCookiesDoNoHarm() {
    getWith("flag; a=\"x; $Version=9; b={\"c\":1}; name=100%; =", "/jars/plain/name")
        .expect(200, "100%");
  }

  @Test
  @Tag("rule:cookie-attributes")
  void attributesAreSafeUnlessChosen() {
    String path = "; Path=" + http.contextPath();
    assertThat(line(put(http, "/jars/plain/a", "1"), "a"))
        .isEqualTo("a=1" + path + "; HttpOnly; SameSite=Lax");
    assertThat(line(put(http, "/jars/plain/a?options=hour", "1"), "a"))
        .contains("; Max-Age=3600; Expires=Sun, 01 Jan 2090 01:00:00 GMT");
    assertThat(line(put(http, "/jars/plain/a?options=permanent", "1"), "a")).contains("Jan 2110");
    assertThat(line(put(http, "/jars/plain/a?options=open", "1"), "a"))
        .isEqualTo("a=1; Path=/; Domain=example.org; Secure; SameSite=None");
    assertThat(line(put(http, "/jars/plain/__Host-a", "1"), "__Host-a"))
        .contains("; Path=/; Secure");
    assertThat(
            line(
                http.request("PUT", "/jars/plain/a")
                    .header("X-Forwarded-Proto", "https")
                    .body("text/plain", "1")
                    .send(),
                "a"))
        .contains("; Secure");
  }

  @Test
  @Tag("rule:cookie-caching")
  void aResponseThatDependsOnCookiesIsPrivate() {
    assertThat(
            http.get("/jars/plain/a")
                .expectHeader("Cache-Control", "private, no-cache")
                .header("Vary"))
        .contains("Cookie");
    http.get("/pages/id").expectHeader("Cache-Control", null).expectHeader("Vary", null);
  }

  @Test
  @Tag("rule:cookie-sealed")
  void onlyEncryptionHidesTheValue() {
    assertThat(body(cookie(put(http, "/jars/signed/a", "treasure"), "a"))).contains("treasure");
    assertThat(body(cookie(put(http, "/jars/encrypted/a", "treasure"), "a")))
        .doesNotContain("treasure");
  }

  @Test
  @Tag("rule:cookie-sealed")
  void aTamperedMovedOrExpiredCookieIsAbsent() {
    for (String kind : SEALED) {
      setClock(Duration.ZERO);
      String jar = "/jars/" + kind;
      String cookie = cookie(put(browser, jar + "/user?options=hour", "ana"), "user");
      getWith(cookie, jar + "/user").expect(200, "ana");
      getWith("user=junk; " + cookie, jar + "/user").expect(200, "ana");
      getWith(tampered(cookie), jar + "/user").expect(200, "absent");
      getWith("user=ana", jar + "/user").expect(200, "absent");
      getWith(cookie.replace("user=", "admin="), jar + "/admin").expect(200, "absent");
      getWith(cookie, "/jars/" + (kind.equals("signed") ? "encrypted" : "signed") + "/user")
          .expect(200, "absent");
      setClock(Duration.ofHours(1));
      browser.get(jar + "/user").expect(200, "absent");
      getWith(cookie.replaceFirst("v1\\.[0-9]+", "v1.0"), jar + "/user").expect(200, "absent");
    }
  }

  @Test
  @Tag("rule:cookie-size")
  void aCookieThatBrowsersWouldDiscardIsAnError() {
    put(browser, "/jars/plain/large", "x".repeat(3900)).expect(200);
    put(browser, "/jars/plain/large", "x".repeat(4090))
        .expectProblem(500)
        .expectHeader("Set-Cookie", null);
    assertThat(logged("The cookie \"large\" would have")).contains("the limit is 4096");
  }

  private static String body(String cookie) {
    return new String(
        Base64.getUrlDecoder().decode(cookie.substring(cookie.lastIndexOf('.') + 1)), ISO_8859_1);
  }
}
