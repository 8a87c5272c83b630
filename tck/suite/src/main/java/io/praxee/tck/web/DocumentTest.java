package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.OpenApi;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class DocumentTest extends WebTest {
  private static final String DOCUMENT = "/docs/openapi.json";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:auth-openapi")
  void schemesAndChallengesAreDescribed() {
    Answer document = http.get(DOCUMENT).expect(200);
    for (String scheme : List.of("basic", "bearer", "digest")) {
      assertThat(document.string("/components/securitySchemes/" + scheme + "/scheme"))
          .isEqualTo(scheme);
    }
    assertThat((Object) document.json("/paths/~1vault~1optional/get/security"))
        .isEqualTo(Answer.parse("[{\"basic\": []}, {\"bearer\": []}, {}]"));
    assertThat(document.json("/paths/~1vault~1open/get").asJsonObject())
        .doesNotContainKey("security");
    assertThat(new OpenApi(document).departures("GET", "/vault", http.get("/vault").expect(401)))
        .isEmpty();
  }

  @Test
  @Tag("rule:csrf-openapi")
  void theTokenIsDescribedWhereItIsNeeded() {
    Answer document = http.get(DOCUMENT);
    assertThat(document.string("/paths/~1notes/delete/parameters/0/name"))
        .isEqualTo("X-CSRF-Token");
    assertThat(document.json("/paths/~1notes~1hook/post").toString()).doesNotContain("CSRF");
    assertThat(
            new OpenApi(document).departures("DELETE", "/notes", http.delete("/notes").expect(403)))
        .isEmpty();
  }

  @Test
  @Tag("rule:events-format")
  @Tag("rule:browser-versions")
  @Tag("rule:health")
  @Tag("rule:redirects")
  void theOtherAnswersAreDescribed() {
    OpenApi api = new OpenApi(http.get(DOCUMENT));
    for (String path : List.of("/up", "/feeds/short", "/trips/action", "/trips/head")) {
      assertThat(api.departures("GET", path, http.get(path))).as(path).isEmpty();
    }
    assertThat(
            http.get(DOCUMENT)
                .json("/paths/~1feeds~1short/get/responses/200/content")
                .asJsonObject())
        .containsOnlyKeys("text/event-stream");
    Answer old =
        http.request("GET", "/pages/modern")
            .accept("application/json")
            .header("User-Agent", "Firefox/9.0")
            .send()
            .expect(406);
    assertThat(api.departures("GET", "/pages/modern", old)).isEmpty();
  }
}
