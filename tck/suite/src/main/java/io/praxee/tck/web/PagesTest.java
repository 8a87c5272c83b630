package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class PagesTest extends WebTest {
  private static final String CHROME =
      "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%s.0.0.0 Safari/537.36";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:page-headers")
  void pagesGetSafeHeadersThatTheyDoNotSet() {
    http.get("/pages")
        .expect(200)
        .expectHeader("X-Frame-Options", "SAMEORIGIN")
        .expectHeader("X-Content-Type-Options", "nosniff")
        .expectHeader("Referrer-Policy", "strict-origin-when-cross-origin")
        .expectHeader("Strict-Transport-Security", null);
    http.get("/pages?framed=true").expectHeader("X-Frame-Options", "DENY");
    http.get("/feeds/census").expectHeader("Referrer-Policy", null);
  }

  @Test
  @Tag("rule:browser-versions")
  void oldBrowsersGetAPage() {
    String safari =
        "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/%s Safari/605.1.15";
    for (String agent :
        List.of(
            chrome(119),
            chrome(120) + " OPR/105.0",
            safari.replace("%s", "17.1"),
            "Mozilla/5.0 Gecko/20100101 Firefox/120.0",
            "Mozilla/5.0 (Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko")) {
      assertThat(as(agent, "/pages/modern").expect(406).text())
          .contains("<h1>This browser is not supported");
    }
    for (String agent :
        List.of(
            chrome(120),
            safari.replace("%s", "17.10"),
            "curl/8.0",
            "",
            chrome(41) + " (compatible; Googlebot/2.1)")) {
      as(agent, "/pages/modern").expect(200);
    }
    as(chrome(9), "/pages/chosen").expect(200);
    as(safari.replace("%s", "16.4"), "/pages/chosen").expect(200);
    as(safari.replace("%s", "16.3"), "/pages/chosen").expect(406);
  }

  @Test
  @Tag("rule:health")
  void upAnswers() {
    http.get("/up").expect(200, "up").expectHeader("Cache-Control", "no-store");
    http.request("HEAD", "/up").send().expect(200, "");
    http.request("GET", "/up").accept(PAGE).send().expect(200);
  }

  @Test
  @Tag("rule:error-pages")
  void browsersGetPagesAndOthersProblems() {
    for (String path : List.of("/pages/nothing", "/nowhere")) {
      Answer page =
          page(path, "de-CH, en;q=0.5").expect(404).expectHeader("Content-Language", "de");
      assertThat(page.mediaType()).isEqualTo("text/html");
      assertThat(page.text()).contains("Seite nicht gefunden");
    }
    assertThat(page("/pages/resets/a?otp=x", "ja").expect(400).text())
        .contains("リクエストは拒否されました", "/otp");
    http.get("/pages/nothing").expectProblem(404);
    assertThat(page("/vault", "en").expect(401).header("WWW-Authenticate")).startsWith("Basic");
  }

  @Test
  @Tag("rule:error-detail")
  void developmentShowsTheExceptionAsText() {
    assertThat(page("/pages/broken", "en").expect(500).text())
        .contains("The &lt;boiler&gt; burst.", "Pages$Controller.broken");
  }

  private static String chrome(int version) {
    return CHROME.replace("%s", Integer.toString(version));
  }

  private Answer as(String agent, String path) {
    return http.request("GET", path).header("User-Agent", agent).send();
  }

  private Answer page(String path, String languages) {
    return http.request("GET", path).accept(PAGE).header("Accept-Language", languages).send();
  }
}
