package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class LogTest extends WebTest {
  private static final String SIGNUP =
      "{\"name\": \"Ana\\nid=forged\", \"password\": \"hunter2-x\", \"card\": {\"number\": \"4111-1111\", \"brand\": \"visa\"}}";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:log-line")
  void eachRequestHasOneLine() {
    Answer answer = http.get("/pages/id?q=1");
    assertThat(lineOf(answer))
        .matches(
            "id="
                + answer.text()
                + " method=GET path=\\S+/pages/id\\?q=1 status=200 ms=\\d+ client=127.0.0.1 action=Pages.id\\s*");
    assertThat(log()).filteredOn(entry -> entry.text().contains(answer.text())).hasSize(1);
    assertThat(lineOf(http.get("/nowhere"))).contains("status=404");
    Answer failed = http.get("/pages/broken");
    assertThat(lineOf(failed)).contains("status=500", "error=" + failed.string("/id"));
  }

  @Test
  @Tag("rule:log-id")
  void aHarmlessIdIsTakenOver() {
    http.request("GET", "/pages/id")
        .header("X-Request-Id", "edge-17")
        .send()
        .expect(200, "edge-17")
        .expectHeader("X-Request-Id", "edge-17");
    assertThat(http.request("GET", "/pages/id").header("X-Request-Id", "a status=1").send().text())
        .matches("[0-9a-f-]{36}");
  }

  @Test
  @Tag("rule:log-filter")
  void sensitiveValuesAreMasked() {
    assertThat(lineOf(http.get("/pages/resets/abc123?user%5BPassword%5D=abc123&page=2")))
        .contains("/pages/resets/[FILTERED]?user%5BPassword%5D=[FILTERED]&page=2");
    assertThat(lineOf(http.post("/pages/signups", SIGNUP).expect(200)))
        .contains(
            "{\"name\":\"Ana\\u000aid=forged\",\"password\":\"[FILTERED]\",\"card\":{\"number\":\"[FILTERED]\",\"brand\":\"visa\"}}");
  }

  @Test
  @Tag("rule:log-redirects")
  void redirectTargetsAreMasked() {
    assertThat(lineOf(http.get("/trips/away")))
        .contains("location=https://files.example.net/a?signature=[FILTERED]&page=2");
    assertThat(lineOf(http.get("/trips/to?target=https://pay.example.org/1")))
        .contains("location=[FILTERED]");
  }

  @Test
  @Tag("rule:log-errors")
  void errorMessagesAreMaskedToo() {
    assertThat(
            http.post("/pages/signups?outcome=refuse", SIGNUP).expectProblem(409).string("/detail"))
        .isEqualTo("[FILTERED] is in use.");
    assertThat(http.get("/pages/resets/a?otp=hunter2-x").expectProblem(400).text())
        .doesNotContain("hunter2");
    assertThat(
            http.request("POST", "/pages/signups?outcome=crash")
                .accept(PAGE)
                .json(SIGNUP)
                .send()
                .expect(500)
                .text())
        .contains("Cannot store [FILTERED]")
        .doesNotContain("hunter2");
    assertThat(logged("Cannot store")).contains("Cannot store [FILTERED]", "Refused [FILTERED]");
    assertThat(log()).noneMatch(entry -> entry.text().contains("hunter2"));
  }

  private String lineOf(Answer answer) {
    return logged("id=" + answer.header("X-Request-Id"));
  }
}
