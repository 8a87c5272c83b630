package io.praxee.tck.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:cors-open")
public class CorsTest extends RoutingTest {
  private static final String ORIGIN = "https://app.example.org";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  void aListedOriginMayReadSuccessesAndErrors() {
    Answer created =
        http.request("POST", "/books")
            .header("Origin", ORIGIN)
            .json("{\"title\": \"A\"}")
            .send()
            .expect(201)
            .expectHeader(ALLOW_ORIGIN, ORIGIN)
            .expectHeader("Access-Control-Allow-Credentials", "true");
    assertThat(created.header("Access-Control-Expose-Headers")).contains("Location");
    http.request("GET", "/books/7/nothing")
        .header("Origin", ORIGIN)
        .send()
        .expectProblem(404)
        .expectHeader(ALLOW_ORIGIN, ORIGIN);
  }

  @Test
  void anotherOriginMayNot() {
    http.request("GET", "/books")
        .header("Origin", "https://other.example")
        .send()
        .expect(200)
        .expectHeader(ALLOW_ORIGIN, null)
        .expectHeader("Vary", "Origin");
    preflight("/books", "https://other.example", "GET", "content-type")
        .expectProblem(403)
        .expectHeader(ALLOW_ORIGIN, null);
  }

  @Test
  void aPreflightNeedsNoVersion() {
    preflight("/songs", ORIGIN, "DELETE", "x-api-version")
        .expect(204)
        .expectHeader(ALLOW_ORIGIN, ORIGIN)
        .expectHeader("Access-Control-Allow-Methods", "DELETE")
        .expectHeader("Access-Control-Allow-Headers", "x-api-version")
        .expectHeader("Access-Control-Max-Age", "600");
  }

  @Test
  void aPreflightRefusesOtherVerbsAndHeaders() {
    preflight("/books", ORIGIN, "DELETE", "content-type").expectProblem(403);
    assertThat(preflight("/books", ORIGIN, "GET", "x-other").expectProblem(403).string("/detail"))
        .contains("x-other");
  }

  @Test
  void plainResourcesAreLeftAlone() {
    http.request("GET", "/plain")
        .header("Origin", ORIGIN)
        .send()
        .expect(200)
        .expectHeader(ALLOW_ORIGIN, null);
  }

  private Answer preflight(String path, String origin, String verb, String headers) {
    return http.request("OPTIONS", path)
        .header("Origin", origin)
        .header("Access-Control-Request-Method", verb)
        .header("Access-Control-Request-Headers", headers)
        .send();
  }
}
