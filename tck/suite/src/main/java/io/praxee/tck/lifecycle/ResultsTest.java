package io.praxee.tck.lifecycle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("rule:return-types")
public class ResultsTest extends LifeCycleTest {
  private static final String POINT = "{\"x\": 1, \"y\": 2}";

  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:media-types")
  void aRepresentationHasItsMediaType() {
    assertThat(http.get("/results/value").expect(200).expectJson(POINT).mediaType())
        .isEqualTo("application/vnd.acme.point+json");
    assertThat(
            http.request("GET", "/results/value")
                .accept("application/json")
                .send()
                .expectJson(POINT)
                .mediaType())
        .isEqualTo("application/json");
    assertThat(http.get("/results/list").expectJson("[" + POINT + "]").header("Content-Type"))
        .matches("application/vnd.acme.point\\+json; ?type=collection");
  }

  @Test
  void anEmptyOptionalIs404() {
    http.get("/results/optional/true").expect(200).expectJson(POINT);
    http.get("/results/optional/false").expectProblem(404);
  }

  @Test
  void aReplyGivesStatusLocationHeadersAndMediaType() {
    Answer answer =
        http.request("POST", "/results/created")
            .send()
            .expect(201)
            .expectJson(POINT)
            .expectHeader("X-One", "1")
            .expectHeader("Location", http.url("/results/value").toString());
    assertThat(answer.mediaType()).isEqualTo("application/json");
  }

  @Test
  @Tag("rule:header-text")
  void aRelativeLocationIsResolvedAgainstTheRequest() {
    http.get("/results/moved")
        .expect(303, "")
        .expectHeader("Location", http.url("/results/value").toString());
  }

  @Test
  void theContractGivesTheStatus() {
    http.request("POST", "/results/status").send().expect(202).expectJson(POINT);
  }

  @Test
  @Tag("rule:current-response")
  void textIsTheBodyOfTheCurrentResponse() {
    assertThat(http.get("/results/text").expect(200, "Grüße").header("Content-Type"))
        .matches("text/plain; ?charset=UTF-8");
    assertThat(
            http.get("/results/csv").expect(200, "a,b,c").expectHeader("X-Total", "3").mediaType())
        .isEqualTo("text/csv");
  }

  @Test
  void bytesAreSentAsTheyAre() {
    assertThat(http.get("/results/bytes").expect(200).bytes()).containsExactly(0, -1);
  }

  @Test
  void aBodyWritesItselfAndThenTheExchangeCloses() throws InterruptedException {
    http.get("/results/stream").expect(200, "stream");
    http.request("HEAD", "/results/stream").send().expect(200, "");
    for (int tries = 0; tries < 100 && !http.get("/results/closed").text().equals("2"); tries++) {
      Thread.sleep(50);
    }
    http.get("/results/closed").expect(200, "2");
  }

  @Test
  @Tag("rule:current-response")
  void voidIs204UnlessTheActionFillsTheResponseIn() {
    http.delete("/results/nothing").expect(204, "");
    http.get("/results/filled").expect(200).expectHeader("X-One", "1").expectJson(POINT);
  }

  /** Reads the socket, since a client would hide a body that it does not expect. */
  @ParameterizedTest
  @ValueSource(ints = {204, 205, 304})
  @Tag("rule:current-response")
  void aStatusThatHasNoBodyDropsIt(int status) throws IOException {
    for (String kind : List.of("text", "value", "stream", "response")) {
      try (Socket socket = http.connect()) {
        String request =
            "GET %s/results/bodiless/%d/%s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                .formatted(http.contextPath(), status, kind, http.authority());
        socket.getOutputStream().write(request.getBytes(ISO_8859_1));
        assertThat(new String(socket.getInputStream().readAllBytes(), ISO_8859_1))
            .as(kind)
            .startsWith("HTTP/1.1 " + status)
            .containsIgnoringCase("X-One: 1")
            .doesNotContain("unsent")
            .doesNotContainPattern("(?i)Content-Length: [1-9]");
      }
    }
  }

  @Test
  void aJakartaRestResponseIsSent() {
    http.get("/results/response").expect(203).expectHeader("X-One", "1").expectJson("{\"x\": 1}");
  }

  @Test
  void nullIsAnErrorThatTheLogExplains() {
    assertThat(logOf(http.get("/results/null").expectProblem(500).string("/id")))
        .contains("Results.nothingAtAll returned null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"now", "1"})
  @Tag("rule:async-action")
  void aCompletionStageIsAwaitedBeforeTheAfterCallbacks(String outcome) {
    http.get("/results/later/" + outcome)
        .expect(200)
        .expectJson(POINT)
        .expectHeader("X-Trace", "after");
  }

  @Test
  @Tag("rule:async-action")
  void aFailedStageIsRescued() {
    http.get("/results/later/0").expectProblem(409).expectHeader("X-Trace", null);
  }

  @Test
  @Tag("rule:async-action")
  void aStageThatNeverEndsIs503() {
    http.get("/results/later/never").expectProblem(503);
  }

  @Test
  @Tag("rule:header-text")
  void textCannotBreakOutOfAHeader() {
    http.get("/results/header?value=a%0D%0AX-Evil:1")
        .expect(200)
        .expectHeader("X-Echo", "a%0D%0AX-Evil:1")
        .expectHeader("X-Evil", null);
  }

  @Test
  @Tag("rule:problems")
  void aProblemHasItsTypeAndFurtherMembers() {
    http.get("/results/problem")
        .expectProblem(409)
        .expectJson(
            """
        {"type": "https://example.org/taken", "title": "Conflict", "status": 409, "detail": "Taken.", "by": [7]}""");
  }
}
