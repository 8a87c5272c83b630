package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Long operations, on one thread with one place in the queue. */
public class OperationsTest extends SemanticsTest {
  private String start(String query) {
    return pathOf(as("ana", "POST", "/reports?" + query).send().expect(202).header("Location"));
  }

  private Answer await(String status, String text) {
    return Together.until(
        () -> as("ana", "GET", status).send(), answer -> answer.text().contains(text));
  }

  private void open(String gate) {
    http.request("PUT", "/gates/" + gate).send().expect(204);
  }

  @Test
  @Tag("rule:operation-status")
  @Tag("rule:operation-estimate")
  void itShowsItsProgressAndThenLeadsToItsResult() {
    Answer accepted =
        as("ana", "POST", "/reports?gate=result")
            .send()
            .expect(202)
            .expectHeader("Retry-After", "1");
    String status = pathOf(accepted.header("Location"));
    assertThat(accepted.string("/status")).isEqualTo("queued");
    await(status, "Waiting")
        .expect(200)
        .expectHeader("Cache-Control", "no-store")
        .expectJson(
            """
        {"id":"%s","status":"running","percent":40,"message":"Waiting.",
         "estimatedEnd":"2100-01-01T09:30:00Z","links":[
          {"rel":"self","href":"%2$s","action":"GET","types":["application/json","application/xml"]},
          {"rel":"cancel","href":"%2$s","action":"DELETE","types":[]}]}"""
                .formatted(accepted.string("/id"), http.url(status)));
    open("result");
    Together.until(() -> as("ana", "GET", status).send(), answer -> answer.status() != 200)
        .expect(303)
        .expectHeader("Location", http.url("/orders/7"));
    as("ana", "DELETE", status).send().expectProblem(409);
  }

  @Test
  @Tag("rule:operation-executor")
  void itRunsOnTheServersManagedExecutor() {
    String status = start("gate=thread&end=THREAD");
    open("thread");
    Answer done = await(status, "succeeded").expect(200).expectHeader("Retry-After", null);
    assertThat(done.number("/percent")).isEqualTo(100);
    assertThat(done.json().asJsonObject()).doesNotContainKey("estimatedEnd");
    assertThat(done.string("/message"))
        .containsIgnoringCase(
            server.has(Server.Capability.MANAGED_EXECUTOR) ? "managed" : "praxee-operation");
  }

  @Test
  @Tag("rule:operation-owner")
  void onlyItsOwnerKnowsOfIt() {
    String status = start("gate=owned&end=NOTHING");
    String unknown = as("ana", "GET", "/reports/operations/none").send().expectProblem(404).text();
    as("bob", "GET", status).send().expect(404, unknown);
    as("bob", "DELETE", status).send().expect(404, unknown);
    http.get(status).expect(404, unknown);
    open("owned");
    await(status, "succeeded");
  }

  @Test
  @Tag("rule:operation-owner")
  @Tag("rule:callers")
  void aCallerWithNoNameIsKnownByCredentials() {
    open("nameless");
    String status =
        pathOf(
            http.request("POST", "/reports?gate=nameless")
                .header("Authorization", "Token one")
                .send()
                .header("Location"));
    http.request("GET", status).header("Authorization", "Token two").send().expectProblem(404);
    http.get(status).expectProblem(404);
    Together.until(
            () -> http.request("GET", status).header("Authorization", "Token one").send(),
            answer -> answer.status() != 200)
        .expect(303);
  }

  @Test
  @Tag("rule:operation-failure")
  void aFailureIsAProblem() {
    open("failing");
    assertThat((Object) await(start("gate=failing&end=PROBLEM"), "failed").json("/problem"))
        .isEqualTo(
            Answer.parse(
                """
        {"type":"about:blank","title":"Conflict","status":409,"detail":"The books are closed."}"""));
    Answer crashed = await(start("gate=failing&end=CRASH"), "failed");
    assertThat(crashed.number("/problem/status")).isEqualTo(500);
    assertThat(crashed.text()).doesNotContain("secret", "IOException");
    String id = crashed.string("/problem/detail").replaceFirst(".* id (.*)\\.", "$1");
    assertThat(log())
        .anySatisfy(entry -> assertThat(entry.toString()).contains(id, "a secret of the server"));
  }

  @Test
  @Tag("rule:operation-queue")
  @Tag("rule:operation-cancel")
  void theQueueIsBoundedAndCancellingFreesIt() {
    String running = start("gate=running");
    await(running, "Waiting");
    String queued = start("gate=queued");
    as("ana", "POST", "/reports?gate=refused")
        .send()
        .expectProblem(503)
        .expectHeader("Retry-After", "5");
    assertThat(as("ana", "DELETE", queued).send().expect(202).string("/status"))
        .isEqualTo("cancelled");
    String next = start("gate=next&end=NOTHING");
    assertThat(as("ana", "DELETE", running).send().expect(202).string("/status"))
        .isEqualTo("cancelling");
    await(running, "cancelled");
    as("ana", "DELETE", running).send().expect(202);
    open("next");
    await(next, "succeeded");
    http.get("/gates/queued").expect(200, "0");
  }

  @Test
  @Tag("rule:operation-queue")
  void anActionThatRefusesKeepsNoPlace() {
    for (int i = 0; i < 3; i++) {
      as("ana", "POST", "/reports?gate=none&end=REFUSED").send().expectProblem(403);
    }
  }

  @Test
  @Tag("rule:operation-repeat")
  void aRepeatLeadsToTheSameOperation() {
    Call start =
        as("ana", "POST", "/reports?gate=repeated&end=NOTHING").header("Idempotency-Key", "report");
    String location = start.send().expect(202).header("Location");
    start.send().expect(202).expectHeader("Location", location);
    open("repeated");
    await(pathOf(location), "succeeded");
    http.get("/gates/repeated").expect(200, "1");
  }
}
