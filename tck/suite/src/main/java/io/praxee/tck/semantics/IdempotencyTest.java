package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Together;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Idempotency keys. Each test has an account of its own, which is also its key. */
public class IdempotencyTest extends SemanticsTest {
  private static final String KEY = "Idempotency-Key";

  private Call pay(String user, String account, String members) {
    return as(user, "POST", "/payments")
        .header(KEY, account)
        .json("{\"account\":\"" + account + "\"," + members + "}");
  }

  private void expectRuns(String account, int runs) {
    http.get("/gates/" + account).expect(200, String.valueOf(runs));
  }

  @Test
  @Tag("rule:idempotency-replay")
  void aRepeatGetsTheFirstReplyWithoutItsCookies() {
    Answer first =
        pay("ana", "twice", "\"amount\":5")
            .send()
            .expect(201)
            .expectHeader("Idempotent-Replayed", null)
            .expectHeader("Set-Cookie", "seen=1");
    as("ana", "POST", "/payments")
        .header(KEY, "\"twice\"")
        .json("{ \"amount\": 5, \"account\": \"twice\" }")
        .send()
        .expect(201, first.text())
        .expectHeader("Location", first.header("Location"))
        .expectHeader("Content-Type", first.header("Content-Type"))
        .expectHeader("Idempotent-Replayed", "true")
        .expectHeader("Set-Cookie", null);
    expectRuns("twice", 1);
  }

  @Test
  @Tag("rule:idempotency-mismatch")
  void anotherRequestWithTheKeyIsRefused() {
    pay("ana", "differs", "\"amount\":5").send().expect(201);
    pay("ana", "differs", "\"amount\":6").send().expectProblem(422);
    as("ana", "DELETE", "/payments/differs").header(KEY, "differs").send().expectProblem(422);
    expectRuns("differs", 1);
  }

  @Test
  @Tag("rule:callers")
  void eachCallerHasItsOwnKeys() {
    pay("ana", "callers", "\"amount\":5").send().expect(201);
    assertThat(pay("bob", "callers", "\"amount\":5").send().expect(201).number("/run"))
        .isEqualTo(2);
    for (String token : List.of("a", "b", "a")) {
      http.request("DELETE", "/payments/tokens")
          .header(KEY, "tokens")
          .header("Authorization", "Token " + token)
          .send()
          .expect(204);
    }
    expectRuns("tokens", 2);
  }

  @Test
  @Tag("rule:idempotency-order")
  void aRepeatIsAuthorisedAgain() {
    pay("ana", "banned", "\"amount\":5").send().expect(201);
    pay("ana", "banned", "\"amount\":5").header("X-Banned", "yes").send().expectProblem(403);
  }

  @Test
  @Tag("rule:idempotency-concurrent")
  void concurrentRepeatsRunOnce() {
    List<Answer> answers = Together.send(20, i -> pay("ana", "crowd", "\"amount\":5"));
    assertThat(answers)
        .filteredOn(answer -> answer.status() != 409)
        .extracting(Answer::text)
        .containsOnly("{\"run\":1,\"amount\":5}");
    expectRuns("crowd", 1);
  }

  @Test
  @Tag("rule:idempotency-concurrent")
  void aRepeatWaitsOnlySoLong() {
    Call slow = pay("ana", "slow", "\"amount\":5,\"slow\":true");
    CompletableFuture<Answer> first = CompletableFuture.supplyAsync(slow::send);
    Together.until(() -> http.get("/gates/slow"), answer -> answer.text().equals("1"));
    slow.send().expectProblem(409).expectHeader("Retry-After", "1");
    http.request("PUT", "/gates/slow").send();
    String reply = first.join().expect(201).text();
    slow.send().expect(201, reply);
  }

  @Test
  @Tag("rule:idempotency-errors")
  void aRefusalIsReplayedButInvalidInputAndACrashUseNoKey() {
    String refusal = pay("ana", "poor", "\"amount\":5000").send().expectProblem(402).text();
    pay("ana", "poor", "\"amount\":5000").send().expectProblem(402).expect(402, refusal);
    pay("ana", "crash", "\"amount\":\"many\"").send().expectProblem(400);
    pay("ana", "crash", "\"amount\":13").send().expectProblem(500);
    pay("ana", "crash", "\"amount\":13").send().expect(201);
    expectRuns("crash", 2);
    pay("ana", "busy", "\"amount\":14").send().expectProblem(503);
    pay("ana", "busy", "\"amount\":14").send().expect(201);
  }

  @Test
  @Tag("rule:idempotency-mismatch")
  void aFileCountsButItsBoundaryDoesNot() {
    upload("one", "receipt").expect(201);
    upload("two", "receipt").expect(201).expectHeader("Idempotent-Replayed", "true");
    upload("two", "RECEIPT").expectProblem(422);
  }

  private Answer upload(String boundary, String content) {
    String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    return as("ana", "POST", "/payments")
        .header(KEY, "upload")
        .body(
            "multipart/form-data; boundary=" + boundary,
            part
                + "account\r\n\r\nupload\r\n"
                + part
                + "amount\r\n\r\n5\r\n"
                + part
                + "receipt; filename=a.txt\r\n\r\n"
                + content
                + "\r\n--"
                + boundary
                + "--\r\n")
        .send();
  }

  @Test
  @Tag("rule:idempotency-key")
  void aKeyIsOptionalUnlessRequiredAndHasALimit() {
    http.delete("/payments/keyless").expect(204);
    http.delete("/payments/keyless").expect(204);
    expectRuns("keyless", 2);
    assertThat(
            http.request("PUT", "/payments/a")
                .body("text/plain", "x")
                .send()
                .expectProblem(400)
                .errors())
        .containsExactly("header /Idempotency-Key required");
    assertThat(
            http.request("DELETE", "/payments/a")
                .header(KEY, "k".repeat(256))
                .send()
                .expectProblem(400)
                .errors())
        .containsExactly("header /Idempotency-Key size");
  }

  @Test
  @Tag("rule:idempotency-large")
  void aReplyThatIsTooLargeToKeepStillRunsOnce() {
    Call large =
        as("ana", "PUT", "/payments/large")
            .header(KEY, "large")
            .body("text/plain", "x".repeat(1000));
    large.send().expect(200);
    assertThat(large.send().expectProblem(409).number("/firstStatus")).isEqualTo(200);
    as("ana", "PUT", "/payments/large")
        .header(KEY, "large")
        .body("text/plain", "y")
        .send()
        .expectProblem(422);
    expectRuns("large", 1);
  }

  @Test
  @Tag("rule:idempotency-replay")
  void aLaterResultIsReplayedToo() {
    Call later = as("ana", "POST", "/payments/later/later").header(KEY, "later");
    String first = later.send().expect(200).text();
    later.send().expect(200, first);
    expectRuns("later", 1);
  }
}
