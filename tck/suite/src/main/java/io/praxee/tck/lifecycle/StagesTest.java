package io.praxee.tck.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a trace, {@code (stage} and {@code stage)} are the two halves of an around callback. */
public class StagesTest extends LifeCycleTest {
  private static final String LOADING =
      "before:load (load load) after:load before:validate (validate before:params (params params)";
  private static final String VALIDATING =
      LOADING + " after:params before:payload (payload payload)";
  private static final String ACTING =
      VALIDATING + " after:payload validate) after:validate before:action (action ACTION";
  private static final String RESPONDING = " before:response (response response) after:response";
  private static final String EVERY_CALLBACK =
      Stream.of("load", "validate", "params", "payload", "action", "response")
          .map(stage -> "before:%1$s around:%1$s after:%1$s".formatted(stage))
          .collect(Collectors.joining(" "));

  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:stage-order")
  void theStagesRunInOrder() {
    send(EVERY_CALLBACK, "valid")
        .expect(200, "from action")
        .expectHeader("X-Trace", ACTING + " action) after:action" + RESPONDING);
  }

  @Test
  @Tag("rule:shortcuts")
  void invalidParamsShortcutToTheResponse() {
    send(EVERY_CALLBACK, "bad-params")
        .expectProblem(400)
        .expectHeader("X-Trace", LOADING + " validate)" + RESPONDING);
  }

  @Test
  @Tag("rule:shortcuts")
  void anInvalidPayloadShortcutsToTheResponse() {
    send(EVERY_CALLBACK, "bad-payload")
        .expectProblem(400)
        .expectHeader("X-Trace", VALIDATING + " validate)" + RESPONDING);
  }

  @Test
  @Tag("rule:response-always")
  void theResponseStageRunsAfterAnException() {
    send(EVERY_CALLBACK, "action-throws")
        .expectProblem(500)
        .expectHeader("X-Trace", ACTING + RESPONDING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      before:load=reply before:load#2 around:load after:load before:action before:response after:response | valid | before:load before:response after:response | 403 | from before:load
      before:load around:load=reply after:load before:action before:response after:response | valid | before:load (load load) before:response after:response | 403 | from around:load
      before:load around:load after:load=reply after:load#2 before:action before:response after:response | valid | before:load (load load) after:load before:response after:response | 403 | from after:load
      before:validate around:validate=reply after:validate before:action before:response after:response | valid | before:validate (validate validate) before:response after:response | 403 | from around:validate
      before:validate around:validate after:validate=reply after:validate#2 before:action before:response after:response | valid | before:validate (validate validate) after:validate before:response after:response | 403 | from after:validate
      before:params=reply before:params#2 around:params after:params after:validate before:action before:response after:response | valid | before:params before:response after:response | 403 | from before:params
      before:params around:params after:params=reply after:params#2 after:validate before:action before:response after:response | valid | before:params (params params) after:params before:response after:response | 403 | from after:params
      before:payload=reply before:payload#2 around:payload after:payload after:validate before:action before:response after:response | valid | before:payload before:response after:response | 403 | from before:payload
      before:payload around:payload=reply after:payload after:validate before:action before:response after:response | valid | before:payload (payload payload) before:response after:response | 403 | from around:payload
      before:action=reply before:action#2 around:action after:action before:response after:response | valid | before:action before:response after:response | 403 | from before:action
      before:action around:action=reply after:action before:response after:response | valid | before:action (action action) before:response after:response | 403 | from around:action
      before:action around:action after:action=reply after:action#2 before:response after:response | valid | before:action (action ACTION action) after:action before:response after:response | 403 | from after:action
      before:response around:response=reply after:response | valid | ACTION before:response (response response) | 403 | from around:response
      before:response around:response after:response=reply after:response#2 | valid | ACTION before:response (response response) after:response | 403 | from after:response
      around:validate before:payload=reply after:validate before:response | valid | (validate before:payload validate) before:response | 403 | from before:payload
      around:action=run-reply after:action before:response | valid | (action ACTION action) before:response | 403 | from around:action
      around:action=twice after:action | valid | (action ACTION ACTION action) after:action | 200 | from action
      around:action before:action around:action#2 after:action around:action#3 before:action#2 after:action#2 | valid | before:action before:action#2 (action (action#2 (action#3 ACTION action#3) action#2) action) after:action after:action#2 | 200 | from action
      around:action around:action#2=reply around:action#3 after:action before:response | valid | (action (action#2 action#2) action) before:response | 403 | from around:action#2
      before:action=text before:action#2=false after:action=text after:action#2 | valid | before:action before:action#2 ACTION after:action after:action#2 | 200 | from action
      before:action=set after:action | valid | before:action ACTION after:action | 403 | from action
      before:payload around:payload after:payload | no-payload | before:payload (payload payload) after:payload ACTION | 200 | from action
      before:params after:params before:payload before:response | bad-both | before:params before:response | 400 |
      before:response=reply after:response | bad-params | before:response | 403 | from before:response
      before:response=throw after:response | valid | ACTION before:response | 500 |
      around:action=rescue after:action before:response | action-throws | (action ACTION action) before:response | 403 | from around:action
      around:action after:action before:response | action-404 | (action ACTION action) after:action before:response | 404 | from action
      after:action before:response after:response | action-409 | ACTION after:action before:response | 500 |
      """)
  @Tag("rule:shortcuts")
  void tracesAreThoseOfPraxis(
      String script, String request, String trace, int status, @Nullable String body) {
    expect(send(script, request), trace, status, body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      around:action=nothing after:action before:response | valid | (action action) before:response | 500 |
      around:validate=nothing before:payload after:validate before:response | bad-payload | (validate validate) before:response | 500 |
      around:validate after:payload after:validate after:action before:response | bad-payload | (validate validate) before:response | 400 |
      around:action around:action#2=reply after:action before:response | valid | (action (action#2 action#2) action) before:response | 403 | from around:action#2
      around:action=run-reply around:action#2=reply | valid | (action (action#2 action#2) action) | 403 | from around:action
      around:validate=run-reply | bad-payload | (validate validate) | 403 | from around:validate
      around:action=swallow after:action before:response | action-throws | (action ACTION action) before:response | 500 |
      before:action=throw around:action after:action before:response | valid | before:action before:response | 500 |
      after:action=throw after:action#2 before:response | valid | ACTION after:action before:response | 500 |
      before:request around:request after:request before:load after:response | valid | before:request (request before:load ACTION after:response request) after:request | 200 | from action
      around:request after:request after:response | action-throws | (request ACTION after:response request) after:request | 500 |
      before:request=reply before:load before:response | valid | before:request before:response | 403 | from before:request
      """)
  @Tag("rule:around-outcome")
  void noOutcomeIsLost(
      String script, String request, String trace, int status, @Nullable String body) {
    expect(send(script, request), trace, status, body);
  }

  @Test
  @Tag("rule:around-idle")
  void anAroundThatDoesNothingIsNamedInTheLog() {
    String id = send("around:payload=nothing", "valid").expectProblem(500).string("/id");
    assertThat(logOf(id))
        .contains("ThingsController.aroundPayload", "neither ran its Next nor returned a Reply");
  }

  @Test
  @Tag("rule:error-id")
  void anUnhandledExceptionShowsOnlyAnIdThatIsInTheLog() {
    Answer answer = send("", "action-throws").expectProblem(500);
    assertThat(answer.text()).doesNotContain("secret", "Exception", "Things");
    assertThat(logOf(answer.string("/id"))).contains("Things.update", "secret of the action");
  }

  @Test
  @Tag("rule:stage-order")
  void noStageRunsWithoutARoute() {
    http.request("GET", "/things/1/2")
        .header("X-Script", "*")
        .send()
        .expectProblem(404)
        .expectHeader("X-Trace", null);
  }

  @Test
  void theLogHasTheRoutingTable() {
    assertThat(logOf("Routes in development mode"))
        .containsPattern("any +PUT +/things/\\{id} +Things.update +\\S+ThingsController");
  }

  private static void expect(Answer answer, String trace, int status, @Nullable String body) {
    answer.expectHeader("X-Trace", trace);
    if (body == null) {
      answer.expectProblem(status);
    } else {
      answer.expect(status, body);
    }
  }

  private Answer send(String script, String request) {
    String path =
        request.equals("bad-params") || request.equals("bad-both") ? "/things/x" : "/things/1";
    if (request.equals("no-payload")) {
      return http.request("GET", path).header("X-Script", script).send();
    }
    String body =
        request.equals("bad-payload") || request.equals("bad-both")
            ? "{}"
            : "{\"name\": \"" + request.replace("action-", "") + "\"}";
    return http.request("PUT", path).header("X-Script", script).json(body).send();
  }
}
