package io.praxee.tck.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.LogEntry;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class RoutesTest extends RoutingTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      /books => index
      /books/ => index
      /books/7 => show 7 false
      /books/7/ => show 7 false
      /books/7?id=8 => show 7 false
      /drafts/7?draft=false => show 7 true
      /books/dune => slug dune
      /books/7.json => slug 7.json
      /books/recent => recent
      /books/recent/ => recent
      /books/rec%65nt => recent
      /books/3-5 => range 3 5
      /books/fix%2Flogin => slug fix/login
      /books/100%25 => slug 100%
      /books/a;b=c => slug a;b=c
      /books/caf%C3%A9 => slug café
      /books/7/book_reviews/x => review 7 x
      /books/7/book_reviews/x/votes => votes 7 x
      /tree/a/b.txt => tree a/b.txt
      /say/hello/there/to/you => say [hello/there, you]
      /tags/c++%20x%2By?q=a+b => c++ x+y|a b
      /t/acme/shelves/3 => acme 3
      """)
  @Tag("rule:path-parts")
  @Tag("rule:path-parent")
  @Tag("rule:path-patterns")
  @Tag("rule:path-decoding")
  void aPathReachesItsAction(String path, String answer) {
    http.get(path).expect(200, answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/books/7/nothing",
        "/books/x/book_reviews/1",
        "/tree/private/key",
        "/books/7/record.pdf"
      })
  @Tag("rule:path-patterns")
  @Tag("rule:route-404")
  void aMissUnderAnEndpointIsAProblem(String path) {
    http.get(path).expectProblem(404);
  }

  @Test
  @Tag("rule:path-patterns")
  void anExceptionMayEndInAWildcard() {
    http.get("/chores/a/special/do").expect(200, "[a/special] false null");
    for (String path : List.of("/chores/special/do", "/chores/specials/a/do", "/chores/do")) {
      http.get(path).expectProblem(404);
    }
  }

  @Test
  @Tag("rule:action-defaults")
  void actionsShareParametersUnlessTheyDeclareTheirOwn() {
    Answer shared = http.request("GET", "/chores/a/do?dry_run=on").header("X-Key", "k1").send();
    assertThat(shared.expect(200, "[a] true k1").mediaType()).isEqualTo("text/x-chore");
    assertThat(http.request("GET", "/chores").header("X-Key", "x").send().errors())
        .containsExactly("header /X-Key pattern");
    http.get("/chores").expect(200, "true true");
    http.get("/chores?dry_run=0").expect(200, "false false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRACE", "CONNECT"})
  @Tag("rule:verb-any")
  void aServerMayKeepSomeVerbsToItself(String verb) {
    Answer answer = http.request(verb, "/anything").sendRaw();
    if (answer.status() != 405) {
      answer.expect(200, "any " + verb);
    }
  }

  @Test
  @Tag("rule:route-404")
  void aMissElsewhereIsTheServers() {
    assertThat(http.get("/elsewhere").expect(404).mediaType()).doesNotContain("problem");
  }

  @Test
  @Tag("rule:path-base-params")
  void baseParametersAreValidated() {
    assertThat(http.get("/t/a/shelves/3").expectProblem(400).errors())
        .singleElement()
        .asString()
        .startsWith("path /tenant ");
  }

  @Test
  @Tag("rule:path-decoding")
  void aPathThatIsNoUtf8IsRefused() {
    http.request("GET", "/books/%FF").sendRaw().expect(400);
  }

  @Test
  @Tag("rule:path-length")
  void aPathOverTheLimitIsRefused() {
    assertThat(http.get("/books/" + "a".repeat(500)).expectProblem(414).string("/detail"))
        .contains("500");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET", "POST", "DELETE", "PATCH", "OPTIONS", "LINK", "PURGE"})
  @Tag("rule:verb-any")
  void anyTakesEveryVerb(String verb) {
    http.request(verb, "/anything").send().expect(200, "any " + verb);
  }

  @Test
  @Tag("rule:verb-any")
  void aConcreteVerbBeatsAny() {
    http.request("PUT", "/anything").send().expect(200, "put");
  }

  @Test
  @Tag("rule:verb-any")
  void aRouteMayHaveAnUnusualVerb() {
    http.request("LINK", "/linked").send().expect(200, "link");
  }

  @Test
  @Tag("rule:verb-head")
  void headComesFree() {
    Answer answer =
        http.request("HEAD", "/books")
            .sendRaw()
            .expect(200, "")
            .expectHeader("Content-Length", "5");
    assertThat(answer.mediaType()).isEqualTo("text/plain");
    http.request("HEAD", "/books/7/nothing").send().expect(404, "");
  }

  @Test
  @Tag("rule:verb-options")
  void optionsComesFree() {
    assertThat(allowed(http.request("OPTIONS", "/books/7").send().expect(204)))
        .containsExactly("DELETE", "GET", "HEAD", "OPTIONS");
  }

  @Test
  @Tag("rule:verb-405")
  void aWrongVerbGetsATrueAllow() {
    assertThat(allowed(http.delete("/books/dune").expectProblem(405)))
        .containsExactly("GET", "HEAD", "OPTIONS");
    assertThat(allowed(http.request("PURGE", "/books").send().expectProblem(405)))
        .containsExactly("GET", "HEAD", "OPTIONS", "POST");
    assertThat(allowed(http.get("/linked").expectProblem(405))).containsExactly("LINK", "OPTIONS");
  }

  @Test
  @Tag("rule:path-patterns")
  void aSuffixChoosesTheFormatWhereAnActionOptsIn() {
    assertThat(
            http.request("GET", "/books/7/record.xml")
                .accept("application/json")
                .send()
                .expect(200)
                .text())
        .contains("<title>b7</title>");
    http.get("/books/7/record.json")
        .expectJson("{\"title\": \"b7\"}")
        .expectHeader("Vary", "Origin");
    assertThat(http.get("/books/7/record").expectJson("{\"title\": \"b7\"}").header("Vary"))
        .contains("Accept");
  }

  @Test
  @Tag("rule:path-patterns")
  void elsewhereADotIsPartOfTheValue() {
    assertThat(
            http.request("GET", "/files/notes.json")
                .accept("text/html")
                .send()
                .expect(200, "notes.json as html")
                .mediaType())
        .isEqualTo("text/html");
  }

  @Test
  @Tag("rule:not-acceptable")
  void a406NamesTheMediaTypesAndHidesNoInvalidInput() {
    assertThat(
            http.request("GET", "/books/export?year=2020")
                .accept("image/png")
                .send()
                .expectProblem(406)
                .string("/detail"))
        .contains("text/csv");
    for (String accept : List.of("text/csv", "image/png")) {
      assertThat(
              http.request("GET", "/books/export?year=abc")
                  .accept(accept)
                  .send()
                  .expectProblem(400)
                  .string("/errors/0/pointer"))
          .isEqualTo("/year");
    }
  }

  @Test
  @Tag("rule:problems")
  void a415IsAProblem() {
    http.request("POST", "/books").body("image/png", "x").send().expectProblem(415);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonsense", "text/", ";;;", "application/json;q=x"})
  void aMalformedAcceptIsNoServerError(String accept) {
    assertThat(http.request("GET", "/books/7/record").accept(accept).send().status())
        .isIn(200, 400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nonsense", "text/", "application/json; charset=no-such", "application/json;;="})
  @Tag("rule:server-differences")
  void aMalformedContentTypeIsTheClientsError(String type) {
    // WildFly and Payara refuse some of these with a page of their own, before any filter runs.
    assertThat(http.request("POST", "/books").body(type, "{}").send().status()).isIn(400, 415);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/merge-patch+json", "application/json-patch+json"})
  void aPatchArrivesUntouched(String type) {
    http.request("PATCH", "/prefs")
        .body(type, "{\"theme\":\"dark\"}")
        .send()
        .expect(200, type + " {\"theme\":\"dark\"}");
  }

  @Test
  void nothingWasWarnedAbout() {
    assertThat(
            log().stream().takeWhile(entry -> !entry.text().contains("Routes in production mode")))
        .noneMatch(LogEntry::isTrouble);
    assertThat(log()).anyMatch(entry -> entry.text().contains("Routes in production mode"));
  }

  private static List<String> allowed(Answer answer) {
    return Stream.of(String.valueOf(answer.header("Allow")).split(", ?")).sorted().toList();
  }
}
