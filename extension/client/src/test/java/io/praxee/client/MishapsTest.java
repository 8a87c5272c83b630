package io.praxee.client;

import static io.praxee.client.ScriptedServer.HANG_UP;
import static io.praxee.client.ScriptedServer.answer;
import static io.praxee.client.ScriptedServer.unfinished;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpHandler;
import io.praxee.Query;
import io.praxee.client.Things.Thing;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no sound server does. The class path here has no container, as a user's has none. */
class MishapsTest {
  private static final Thing THING = new Thing(1, Things.Size.SMALL, List.of());
  private static final HttpHandler OK = answer(200, "{'id':1,'size':'SMALL'}");
  private static final HttpHandler BUSY = answer(503, "", "Retry-After", "0");

  private final ScriptedServer server = new ScriptedServer();
  private final Client client = Client.of(server.uri());
  private final Things things = client.endpoint(Things.class);

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  @Tag("rule:client-retries")
  void readsAndReplacementsAreRetried() {
    server.script(BUSY, unfinished(true), OK);
    assertThat(things.first()).isEqualTo(THING);
    assertThat(server.requests).hasSize(3);

    server.script(HANG_UP, answer(502, ""), answer(204, ""));
    things.replace("1", THING);
    assertThat(server.requests)
        .hasSize(3)
        .containsOnly("PUT /things/1 {\"id\":1,\"size\":\"SMALL\",\"tags\":[]}");

    server.script(BUSY);
    assertThatThrownBy(things::first).isInstanceOf(ProblemException.ServerError.class);
    assertThat(server.requests).hasSize(3);
  }

  @Test
  @Tag("rule:client-retries")
  void aPostIsSentOnceUnlessItsActionHeedsAKey() {
    Things withKey = client.header("Idempotency-Key", "mine").endpoint(Things.class);
    for (HttpHandler mishap :
        List.of(BUSY, HANG_UP, unfinished(true), answer(429, "", "Retry-After", "0"))) {
      server.script(mishap, OK);
      assertThatThrownBy(() -> withKey.create(THING)).isInstanceOf(ClientException.class);
      assertThat(server.requests).hasSize(1);
    }

    server.script(HANG_UP, answer(409, "", "Retry-After", "0"), answer(204, ""));
    things.order("1");
    assertThat(server.requests).hasSize(3);
  }

  @Test
  @Tag("rule:client-retries")
  void aLastingErrorOrALongWaitIsNotRetried() {
    server.script(answer(500, ""), OK);
    assertThatThrownBy(things::first).isInstanceOf(ProblemException.ServerError.class);

    server.script(answer(429, "", "Retry-After", "3600"), OK);
    assertThat(
            catchThrowableOfType(ProblemException.TooManyRequests.class, things::first)
                .retryAfter())
        .contains(Duration.ofHours(1));
  }

  @Test
  @Tag("rule:client-limits")
  void aSilentServerTimesOutBeforeOrAfterTheHeaders() {
    Things hasty = client.timeout(Duration.ofMillis(300)).endpoint(Things.class);
    for (HttpHandler silence : List.of(exchange -> {}, unfinished(false))) {
      server.script(silence, OK);
      assertThatThrownBy(hasty::first)
          .isInstanceOf(ClientException.Timeout.class)
          .hasMessageContaining("/things/1");
    }
  }

  @Test
  @Tag("rule:client-limits")
  void aReplyOverTheLimitIsRefused() {
    server.script(OK);

    assertThat(client.maxReplySize(23).endpoint(Things.class).first()).isEqualTo(THING);
    assertThatThrownBy(client.maxReplySize(22).endpoint(Things.class)::first)
        .hasMessageContaining("more than 22 bytes");
  }

  @Test
  @Tag("rule:client-downloads")
  void anUnfinishedDownloadLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "Before");
    Things hasty = client.timeout(Duration.ofSeconds(1)).endpoint(Things.class);
    for (boolean hangUp : List.of(true, false)) {
      server.script(unfinished(hangUp));
      // The JDK reports a cut that comes with the headers as a failure of the whole exchange.
      assertThatThrownBy(() -> ClientDownload.of(hasty.file("1")).saveTo(file))
          .isInstanceOfAny(IOException.class, ClientException.class);
    }

    assertThat(file).hasContent("Before");
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @Test
  @Tag("rule:client-downloads")
  void aFileNameCannotLeaveItsFolder() throws IOException {
    server.script(answer(200, "x", "Content-Disposition", "attachment; filename=\"../../a.txt\""));

    try (ClientDownload download = ClientDownload.of(things.file("1"))) {
      assertThat(download.fileName()).isEqualTo("a.txt");
    }
  }

  @Test
  @Tag("rule:client-redirects")
  void redirectsAreFollowedWhereTheirMeaningIsClear() {
    server.script(
        answer(307, "", "Location", "/moved"),
        answer(303, "", "Location", "/result"),
        answer(301, "", "Location", "last"),
        OK);
    assertThat(things.create(THING)).isEqualTo(THING);
    assertThat(server.requests)
        .map(line -> line.replaceFirst("\\{.*", "body"))
        .containsExactly("POST /things body", "POST /moved body", "GET /result", "GET /last");

    server.script(answer(301, "", "Location", "/moved"), answer(204, ""));
    assertThatThrownBy(() -> things.touch("1", null))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("301");

    server.script(answer(302, "", "Location", "/round"));
    assertThatThrownBy(things::first).hasMessageContaining("more than 5 times");
  }

  @Test
  @Tag("rule:client-redirects")
  void headersNeverGoToAnotherServer() {
    try (ScriptedServer other = new ScriptedServer()) {
      other.script(OK);
      server.script(
          answer(302, "", "Location", other.uri() + "/a"),
          answer(200, "[]", "Link", "<" + other.uri() + "/a>; rel=next"));

      assertThatThrownBy(things::first).hasMessageContaining("stays on");
      assertThatThrownBy(() -> ClientPage.of(things.index(Query.of())).follow("next"))
          .hasMessageContaining("stays on");
      assertThatThrownBy(() -> client.get(other.uri(), Thing.class))
          .hasMessageContaining("stays on");
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  @Tag("rule:client-paging")
  void pagesAreFetchedLateWithAFreshTokenAndNotInCircles() {
    AtomicInteger tokens = new AtomicInteger();
    server.script(
        answer(
            200,
            "[{'id':1}]",
            "Link",
            "</x>; title=\"a, <b>; rel=next\"; rel=help, </things?a=1,2>; REL=\"last next\""));
    ClientPage<Thing> page =
        ClientPage.of(
            client
                .header("Authorization", () -> "t" + tokens.incrementAndGet())
                .endpoint(Things.class)
                .index(Query.of()));

    assertThat(page.links()).containsOnlyKeys("help", "last", "next");
    assertThat(page.andFollowing().limit(2)).hasSize(2);
    assertThat(server.requests).containsExactly("GET /things t1", "GET /things?a=1,2 t2");
    assertThatThrownBy(() -> page.andFollowing().toList()).hasMessageContaining("circle");
  }

  @Test
  @Tag("rule:client-tolerance")
  void unknownAttributesAndAByteOrderMarkArePassedOver() {
    server.script(answer(200, "\uFEFF{'id':1,'size':'SMALL','since':{'version':[2]}}"));

    assertThat(things.first()).isEqualTo(THING);
  }

  @ParameterizedTest
  @Tag("rule:client-tolerance")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'size':'SMALL'}                    | /id is missing
          {'id':null,'size':'SMALL'}          | /id is null
          {'id':1.5,'size':'SMALL'}           | /id is no Integer
          {'id':3000000000,'size':'SMALL'}    | /id is no Integer
          {'id':1e999999999,'size':'SMALL'}   | malformed
          {'id':1,'size':'HUGE'}              | /size is none of [SMALL, LARGE]
          {'id':1,'size':'SMALL','tags':[[]]} | /tags/0 is no String
          []                                  | the body is no object
          {'id':1,                            | malformed
          ""                                  | it has no body
          """)
  void aReplyThatDoesNotFitNamesThePlace(String body, String cause) {
    server.script(answer(200, body));

    assertThatThrownBy(things::first)
        .isExactlyInstanceOf(ClientException.class)
        .hasMessageContaining(cause);
  }

  @Test
  @Tag("rule:client-problems")
  void anErrorInAnotherShapeKeepsItsStatusAndItsBody() {
    record Failure(List<String> messages) {}
    server.script(
        answer(422, "{'messages':['No']}"),
        answer(418, "<h1>Tea\n</h1>", "Content-Type", "text/html"),
        answer(403, "[", "Content-Type", "application/problem+json"));

    assertThat(
            catchThrowableOfType(ProblemException.InvalidInput.class, things::first)
                .body(Failure.class)
                .messages())
        .containsExactly("No");
    assertThatThrownBy(things::first)
        .isExactlyInstanceOf(ProblemException.class)
        .hasMessageContainingAll("418", "<h1>Tea </h1>");
    assertThatThrownBy(things::first).isInstanceOf(ProblemException.Forbidden.class);
  }

  @Test
  @Tag("rule:client-params")
  void whatCannotBeSentIsRefusedBeforeAnyRequest() {
    server.script(OK);

    for (String id : List.of("", ".", "..")) {
      assertThatThrownBy(() -> things.show(id)).isInstanceOf(IllegalArgumentException.class);
    }
    for (String value : List.of("a\r\nB: c", "é")) {
      assertThatThrownBy(client.header("A", () -> value).endpoint(Things.class)::first)
          .hasMessageContaining("printable ASCII");
    }
    assertThatThrownBy(() -> things.touch("1", () -> {})).hasMessageContaining("Pass null");
    assertThatThrownBy(() -> client.endpoint(Runnable.class)).hasMessageContaining("@Endpoint");
    assertThatThrownBy(() -> Client.of(URI.create("blog/api")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(server.requests).isEmpty();
  }
}
