package io.praxee.tck.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class VersionsTest extends RoutingTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:version-ways")
  void theHeaderOrTheQueryNamesTheVersion() {
    assertThat(versioned("GET", "/songs", "1").expect(200, "OldSongs 1").header("Vary"))
        .contains("X-Api-Version");
    versioned("GET", "/songs", "10").expect(200, "Songs 10");
    http.get("/songs?api_version=2").expect(200, "Songs 2");
    versioned("GET", "/songs?api_version=2", "1").expect(200, "OldSongs 1");
  }

  @Test
  @Tag("rule:version-unknown")
  void anUnknownVersionListsThoseAvailable() {
    Answer answer = versioned("GET", "/songs", "9").expectProblem(404);
    assertThat(answer.strings("/versions")).containsExactly("1", "2", "10");
    assertThat(answer.header("Vary")).contains("X-Api-Version");
    assertThat(http.get("/api/v9/films/1").expectProblem(404).strings("/versions"))
        .containsExactly("1", "2");
  }

  @Test
  @Tag("rule:version-unknown")
  void withNoDefaultARequestMustNameOne() {
    assertThat(http.get("/songs").expectProblem(404).string("/detail"))
        .contains("X-Api-Version", "1, 2, 10");
  }

  @Test
  @Tag("rule:version-unknown")
  void twoDifferentVersionsNameNeither() {
    http.get("/songs?api_version=1&api_version=2").expectProblem(404);
  }

  @Test
  @Tag("rule:version-none")
  void anUnversionedEndpointAnswersUnderAny() {
    assertThat(versioned("GET", "/ping", "9").expect(200, "Ping any").header("Vary"))
        .doesNotContain("X-Api-Version");
    http.get("/api/v9/health").expect(200, "Health any");
    http.get("/api/health").expect(200, "Health any");
  }

  @Test
  void allowIsThatOfTheVersion() {
    versioned("DELETE", "/songs", "2").expect(204);
    assertThat(versioned("DELETE", "/songs", "1").expectProblem(405).header("Allow"))
        .contains("GET")
        .doesNotContain("DELETE");
  }

  @Test
  @Tag("rule:version-default")
  void theDefaultVersionAnswers() {
    Answer answer = http.get("/api/films/1").expect(200);
    assertThat(answer.string("/version")).isEqualTo("1");
    assertThat(answer.string("/href")).isEqualTo(http.contextPath() + "/api/films/1");
    assertThat(answer.header("Vary")).contains("X-Api-Version", "Accept");
  }

  @Test
  @Tag("rule:version-ways")
  void thePathBeatsTheHeader() {
    Answer answer = versioned("GET", "/api/v2/films/1", "1").expect(200);
    assertThat(answer.string("/version")).isEqualTo("2");
    assertThat(answer.header("Vary")).doesNotContain("X-Api-Version");
  }

  @Test
  void theVersionIsNoUnknownParameterAndHrefsKeepIt() {
    assertThat(http.get("/api/films/1?api_version=2").expect(200).string("/href"))
        .isEqualTo(http.contextPath() + "/api/v2/films/1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/vnd.acme.v2+json", "application/json; version=2"})
  @Tag("rule:version-ways")
  void aMediaTypeNamesTheVersion(String accept) {
    assertThat(
            http.request("GET", "/api/films/1")
                .accept(accept)
                .send()
                .expect(200)
                .string("/version"))
        .isEqualTo("2");
  }

  @Test
  @Tag("rule:deprecation")
  void aDeprecatedActionSaysSo() {
    versioned("GET", "/songs", "1")
        .expectHeader("Deprecation", "@1769817600")
        .expectHeader("Sunset", "Sun, 31 Jan 2027 00:00:00 GMT")
        .expectHeader("Link", "<https://example.org/upgrade>; rel=\"deprecation\"");
    versioned("GET", "/songs", "2").expectHeader("Deprecation", null);
  }

  private Answer versioned(String verb, String path, String version) {
    return http.request(verb, path).header("X-Api-Version", version).send();
  }

  @Test
  @Tag("rule:version-ways")
  void theAnswerConfirmsAVersionedMediaType() {
    String type = "application/vnd.acme.v2+json";
    assertThat(http.request("GET", "/api/films/1").accept(type).send().expect(200).mediaType())
        .isEqualTo(type);
    assertThat(http.request("GET", "/api/v1/films/1").accept(type).send().expect(200).mediaType())
        .isEqualTo("application/json");
  }
}
