package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class RepliesTest extends WebTest {

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:redirects")
  void aRedirectLeadsToAnActionOrAPathWithAnyStatus() {
    http.get("/trips/action").expect(303, "").expectHeader("Location", http.url("/trips/7"));
    to("/a b/é?q=1#top")
        .expect(303)
        .expectHeader("Location", "http://" + http.authority() + "/a%20b/%C3%A9?q=1#top");
    http.get("/trips/to?target=7&status=301")
        .expect(301)
        .expectHeader("Location", http.url("/trips/7"));
    http.get("/trips/to?target=7&status=307").expect(307);
  }

  @Test
  @Tag("rule:redirect-hosts")
  void anotherHostMustBeAllowed() {
    for (String target :
        List.of(
            "https://other.example/",
            "//other.example",
            "///other.example",
            "/\\other.example",
            "/\t/other.example",
            "https:other.example",
            "javascript:alert(1)",
            "https://pay.example.org@other.example",
            "https://notexample.com",
            "/a\r\nSet-Cookie: a=1")) {
      to(target).expectProblem(400).expectHeader("Location", null);
    }
    for (String target :
        List.of("https://pay.example.org/1", "https://eu.example.com/", http.url("/"))) {
      to(target).expect(303).expectHeader("Location", target);
    }
    assertThat(http.get("/trips/away").expect(303).header("Location"))
        .startsWith("https://files.example.net/");
  }

  @Test
  @Tag("rule:redirect-back")
  void backFollowsOnlyAnAllowedReferrer() {
    String fallback = "http://" + http.authority() + "/fallback";
    http.request("GET", "/trips/back")
        .header("Referer", http.url("/a?b=1"))
        .send()
        .expectHeader("Location", http.url("/a?b=1"));
    http.request("GET", "/trips/back")
        .header("Referer", "https://other.example/")
        .send()
        .expectHeader("Location", fallback);
    http.get("/trips/back").expect(303).expectHeader("Location", fallback);
  }

  @Test
  @Tag("rule:head-only")
  void aReplyMayHaveOnlyHeaders() {
    http.get("/trips/head").expect(202, "").expectHeader("X-Queue", "4");
  }

  @Test
  @Tag("rule:several-formats")
  void oneActionAnswersByAcceptOrSuffix() {
    assertThat(
            http.request("GET", "/trips/1")
                .accept(PAGE)
                .send()
                .expect(200, "html 1")
                .header("Vary"))
        .contains("Accept");
    http.request("GET", "/trips/1").accept("application/pdf").send().expect(200, "pdf 1");
    assertThat(
            http.request("GET", "/trips/1.pdf")
                .accept(PAGE)
                .send()
                .expect(200, "pdf 1")
                .mediaType())
        .isEqualTo("application/pdf");
    http.request("GET", "/trips/1").accept("text/csv").send().expectProblem(406);
  }

  private Answer to(String target) {
    return http.get("/trips/to?target=" + encoded(target));
  }
}
