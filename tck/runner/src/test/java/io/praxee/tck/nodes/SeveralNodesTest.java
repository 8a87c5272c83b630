package io.praxee.tck.nodes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Together;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two server processes on one database. The tests that break something come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralNodesTest {
  private static final List<AutoCloseable> STARTED = new ArrayList<>();

  @TempDir static Path files;
  private static SharedDatabase database;
  private static Relay relay;
  private static Node first;
  private static Node second;

  /** Together, so that both try to create the tables. */
  @BeforeAll
  static void start() throws IOException {
    database = SharedDatabase.create();
    STARTED.add(database);
    relay = new Relay(database.address().getHost(), database.address().getPort());
    STARTED.add(0, relay);
    CompletableFuture<Node> other =
        CompletableFuture.supplyAsync(() -> Node.start("second-node", database, relay, files));
    first = Node.start("first-node", database, relay, files);
    STARTED.add(0, first::stop);
    second = other.join();
    STARTED.add(0, second::stop);
    awaitDatabase();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable each : STARTED) {
      each.close();
    }
  }

  private static void awaitDatabase() {
    for (Node node : List.of(first, second)) {
      Together.until(
          node.request("GET", "/reports/operations/none")::send, answer -> answer.status() == 404);
    }
  }

  private static Call pay(Node node, String key, boolean slow) {
    return node.request("POST", "/payments")
        .header("Idempotency-Key", key)
        .json("{\"account\":\"" + key + "\",\"amount\":5,\"slow\":" + slow + "}");
  }

  /** Repeats a request for as long as its answer invites that, as a client does. */
  private static Answer insist(Call call) {
    return Together.until(
        call::send, answer -> answer.status() < 400 || answer.header("Retry-After") == null);
  }

  private static String startOperation(Node node, String gate) {
    return "/reports/operations/"
        + insist(node.request("POST", "/reports?gate=" + gate)).expect(202).string("/id");
  }

  private static Answer await(Node node, String status, String text) {
    return Together.until(
        node.request("GET", status)::send, answer -> answer.text().contains(text));
  }

  @Test
  @Order(1)
  @Tag("rule:nodes-shared")
  void anOperationIsFollowedAndCancelledFromEitherNode() {
    String status = startOperation(first, "followed");
    assertThat(await(second, status, "Waiting").number("/percent")).isEqualTo(40);
    second.http().get(status).expectProblem(404);
    first.request("PUT", "/gates/followed").send();
    for (Node node : List.of(first, second)) {
      assertThat(
              Together.until(node.request("GET", status)::send, answer -> answer.status() == 303)
                  .header("Location"))
          .endsWith("/orders/7");
    }

    String cancelled = startOperation(first, "cancelled");
    await(second, cancelled, "Waiting");
    insist(second.request("DELETE", cancelled)).expect(202);
    await(second, cancelled, "\"cancelled\"");
  }

  @Test
  @Order(2)
  @Tag("rule:nodes-shared")
  void aLimitCountsOnBoth() {
    assertThat(
            Together.send(12, i -> (i % 2 == 0 ? first : second).request("POST", "/limited/one")))
        .extracting(Answer::status)
        .containsOnly(204, 429)
        .filteredOn(status -> status == 204)
        .hasSize(5);
  }

  @Test
  @Order(3)
  @Tag("rule:nodes-shared")
  void aHundredConcurrentRepeatsRunOnce() {
    List<Call> calls =
        IntStream.range(0, 100)
            .mapToObj(i -> pay(i % 2 == 0 ? first : second, "crowd", false))
            .toList();
    List<Answer> answers = Together.send(calls.size(), calls::get);
    for (int i = 0; i < calls.size(); i++) {
      Answer answer = answers.get(i);
      (answer.header("Retry-After") == null ? answer : insist(calls.get(i)))
          .expect(201, "{\"run\":1,\"amount\":5}");
    }
    assertThat(first.runs("crowd") + second.runs("crowd")).isEqualTo(1);
  }

  @Test
  @Order(4)
  @Tag("rule:store-formats")
  void entriesOfFormatOneAreStillRead() throws Exception {
    try (InputStream sample = getClass().getResourceAsStream("entries-1.sql")) {
      database.execute(new String(sample.readAllBytes(), UTF_8));
    }
    insist(pay(first, "kept", false))
        .expect(201, "{\"run\":1,\"amount\":5}")
        .expectHeader("Idempotent-Replayed", "true");
    assertThat(first.runs("kept")).isZero();
    Answer failed =
        insist(first.request("GET", "/reports/operations/8ec708c4-7b44-45b1-8e13-db0bac15a74c"))
            .expect(200);
    assertThat(
            List.of(
                failed.string("/status"),
                failed.string("/message"),
                failed.string("/problem/detail")))
        .containsExactly("failed", "Waiting.", "The books are closed.");
    assertThat(
            insist(first.request("GET", "/reports/operations/42d6af61-e630-45f2-9c86-e46ac5cee523"))
                .expect(303)
                .header("Location"))
        .endsWith("/orders/7");
    first.request("POST", "/limited/address").send().expectProblem(429);
  }

  @Test
  @Order(5)
  @Tag("rule:download-memory")
  void aFileFarLargerThanTheHeapIsSent() throws IOException {
    long size = (2L << 30) + 3;
    try (RandomAccessFile sparse = new RandomAccessFile(files.resolve("large").toFile(), "rw")) {
      sparse.seek(size - 3);
      sparse.writeBytes("end");
    }
    assertThat(Long.parseLong(first.http().get("/archive/heap").text()))
        .isLessThanOrEqualTo(128 << 20);

    HttpResponse<InputStream> whole = first.request("GET", "/archive?name=large").stream();
    assertThat(whole.headers().firstValueAsLong("Content-Length")).hasValue(size);
    try (InputStream in = whole.body()) {
      in.skipNBytes(size - 3);
      assertThat(in).hasContent("end");
    }
    first
        .request("GET", "/archive?name=large")
        .header("Range", "bytes=" + (size - 3) + "-")
        .send()
        .expect(206, "end");
  }

  @ParameterizedTest
  @EnumSource(names = {"CUT", "SILENT"})
  @Order(6)
  @Tag("rule:store-outage")
  void withoutTheDatabaseTheAnswerIs503UntilItIsBack(Relay.State outage) throws IOException {
    String during = "during-" + outage;
    String across = "across-" + outage;
    CompletableFuture<Answer> begun =
        CompletableFuture.supplyAsync(() -> insist(pay(first, across, true)));
    Together.until(() -> first.http().get("/gates/" + across), answer -> answer.text().equals("1"));

    relay.set(outage);
    try {
      for (Call call :
          List.of(
              pay(first, during, false),
              first.request("POST", "/reports?gate=" + during),
              first.request("GET", "/reports/operations/none"),
              first.request("POST", "/limited/caller"))) {
        call.send().expectProblem(503).expectHeader("Retry-After", "1");
      }
      assertThat(first.runs(during)).isZero();
      first.request("PUT", "/gates/" + across).send().expect(204);
      begun.join().expect(201);
    } finally {
      relay.set(Relay.State.WORKING);
    }

    awaitDatabase();
    insist(pay(second, during, false)).expect(201);
    Together.until(pay(second, across, true)::send, answer -> answer.status() == 201)
        .expectHeader("Idempotent-Replayed", "true");
    assertThat(second.runs(across)).isZero();
  }

  @Test
  @Order(7)
  @Tag("rule:nodes-crash")
  void whatAKilledNodeBeganEndsAndNeverRunsAgain() {
    String finished = insist(pay(first, "finished", false)).expect(201).text();
    String survivor = startOperation(second, "survivor");
    String doomed = startOperation(first, "doomed");
    await(second, doomed, "Waiting");
    CompletableFuture<Answer> unanswered =
        CompletableFuture.supplyAsync(() -> insist(pay(first, "unanswered", true)));
    Together.until(
        () -> first.http().get("/gates/unanswered"), answer -> answer.text().equals("1"));

    first.kill();

    assertThat(await(second, doomed, "failed").string("/problem/detail")).contains("stopped");
    assertThat(insist(pay(second, "unanswered", true)).expectProblem(409).string("/detail"))
        .contains("may or may not have taken effect");
    assertThat(unanswered).isCompletedExceptionally();
    insist(pay(second, "finished", false)).expect(201, finished);
    assertThat(List.of("doomed", "unanswered", "finished"))
        .allMatch(name -> second.runs(name) == 0);
    // It is older than the lease by now, but its node is alive.
    assertThat(insist(second.request("GET", survivor)).string("/status")).isEqualTo("running");
  }
}
