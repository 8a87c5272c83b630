package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Together;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validators, preconditions and cache control. */
public class ConditionalTest extends SemanticsTest {
  private static final String CHANGED = "Sat, 01 Mar 2025 09:30:00 GMT";
  private static final String EARLIER = "Sat, 01 Mar 2025 09:29:59 GMT";

  private String order() {
    return pathOf(http.post("/orders", "{\"item\":\"tea\"}").header("Location"));
  }

  private Call put(String path) {
    return http.request("PUT", path).json("{\"item\":\"rum\"}");
  }

  @Test
  @Tag("rule:validators")
  @Tag("rule:cache-control")
  void aReadHasValidatorsAndSoHasItsNotModified() {
    String order = order();
    for (String verb : List.of("GET", "HEAD")) {
      http.request(verb, order)
          .send()
          .expect(200)
          .expectHeader("ETag", "\"1\"")
          .expectHeader("Last-Modified", CHANGED)
          .expectHeader("Cache-Control", "private, max-age=60");
      http.request(verb, order)
          .header("If-None-Match", "\"1\"")
          .send()
          .expect(304, "")
          .expectHeader("ETag", "\"1\"")
          .expectHeader("Cache-Control", "private, max-age=60")
          .expectHeader("Vary", "Accept");
    }
    http.get("/orders/0").expectProblem(404).expectHeader("Cache-Control", null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      If-None-Match       | W/"1"                            | 304 | 412
      If-None-Match       | "a,b", "1"                       | 304 | 412
      If-None-Match       | *                                | 304 | 412
      If-None-Match       | "2"                              | 200 | 200
      If-Match            | "0", "1"                         | 200 | 200
      If-Match            | *                                | 200 | 200
      If-Match            | W/"1"                            | 412 | 412
      If-Match            | 1                                | 412 | 412
      If-Match            | "2"                              | 412 | 412
      If-Modified-Since   | Sat, 01 Mar 2025 09:30:00 GMT    | 304 | 200
      If-Modified-Since   | Saturday, 01-Mar-25 09:30:00 GMT | 304 | 200
      If-Modified-Since   | Sat Mar  1 09:30:00 2025         | 304 | 200
      If-Modified-Since   | Sat, 01 Mar 2025 09:29:59 GMT    | 200 | 200
      If-Modified-Since   | yesterday                        | 200 | 200
      If-Unmodified-Since | Sat, 01 Mar 2025 09:30:00 GMT    | 200 | 200
      If-Unmodified-Since | Sat, 01 Mar 2025 09:29:59 GMT    | 412 | 412
      """)
  @Tag("rule:conditions")
  void eachConditionOnAReadAndOnAChange(String header, String value, int read, int change) {
    String order = order();
    http.request("GET", order).header(header, value).send().expect(read);
    put(order)
        .header(header, value)
        .send()
        .expect(change)
        .expectHeader("ETag", change == 200 ? "\"2\"" : null)
        .expectHeader("Cache-Control", null);
    assertThat(http.get(order).string("/item")).isEqualTo(change == 200 ? "rum" : "tea");
  }

  @Test
  @Tag("rule:conditions")
  void aTagTakesPrecedenceOverADate() {
    String order = order();
    http.request("GET", order)
        .header("If-None-Match", "\"0\"")
        .header("If-Modified-Since", CHANGED)
        .send()
        .expect(200);
    put(order)
        .header("If-Match", "\"1\"")
        .header("If-Unmodified-Since", EARLIER)
        .send()
        .expect(200);
  }

  @Test
  @Tag("rule:etag-variants")
  void eachFormatHasItsOwnTagYetAnyGuardsAChange() {
    String order = order();
    String xml =
        String.valueOf(http.request("GET", order).accept("application/xml").send().header("ETag"));
    http.request("GET", order).header("If-None-Match", xml).send().expect(200);
    http.request("GET", order)
        .accept("application/xml")
        .header("If-None-Match", xml)
        .send()
        .expect(304);
    put(order).header("If-Match", xml).send().expect(200);
    put(order).header("If-Match", xml).send().expectProblem(412);
  }

  @Test
  @Tag("rule:lost-update")
  void ofWritersWithOneTagOneWins() {
    String order = order();
    assertThat(Together.send(8, i -> put(order).header("If-Match", "\"1\"")))
        .extracting(Answer::status)
        .containsOnlyOnce(200)
        .containsOnly(200, 412);
  }

  @Test
  @Tag("rule:precondition-absent")
  void aCreationCanInsistOnBeingOne() {
    put("/orders/9002").header("If-Match", "*").send().expectProblem(412);
    put("/orders/9002")
        .header("If-None-Match", "*")
        .send()
        .expect(201)
        .expectHeader("ETag", "\"1\"");
    put("/orders/9002").header("If-None-Match", "*").send().expectProblem(412);
  }

  @Test
  @Tag("rule:precondition-required")
  void aPreconditionCanBeRequired() {
    String order = order();
    assertThat(http.delete(order).expectProblem(428).string("/detail")).contains("If-Match");
    http.request("DELETE", order).header("If-Unmodified-Since", "soon").send().expectProblem(428);
    http.request("DELETE", order).header("If-Match", "\"1\"").send().expect(204);
    http.get(order).expect(404);
  }

  @Test
  @Tag("rule:etag-from-body")
  void aBodyGivesAWeakTag() {
    String tag = String.valueOf(http.get("/orders/1/parcels/a").expect(200).header("ETag"));
    assertThat(tag).startsWith("W/\"");
    http.request("GET", "/orders/1/parcels/a")
        .header("If-None-Match", tag)
        .send()
        .expect(304, "")
        .expectHeader("ETag", tag)
        .expectHeader("Cache-Control", "no-cache");
    http.request("GET", "/orders/1/parcels/b").header("If-None-Match", tag).send().expect(200);
  }

  @Test
  @Tag("rule:etag-from-body")
  @Tag("rule:cache-control")
  void anActionsOwnHeadersWin() {
    http.request("GET", "/orders/1/parcels/a/label")
        .header("If-None-Match", "\"own\"")
        .send()
        .expect(304)
        .expectHeader("ETag", "\"own\"")
        .expectHeader("Cache-Control", "max-age=5");
  }

  @Test
  @Tag("rule:precondition-uncheckable")
  void aConditionThatCannotBeCheckedIsNotIgnored() {
    http.request("PUT", "/orders/1/parcels/a")
        .header("If-Match", "\"1\"")
        .send()
        .expectProblem(412)
        .expectHeader("Cache-Control", "no-store");
    http.request("PUT", "/orders/1/parcels/a").send().expect(204);
  }

  @Test
  @Tag("rule:lost-update")
  void anActionThatForgetsToCheckIsLogged() {
    http.request("PUT", "/prefs/careless").header("If-Match", "\"1\"").send().expect(204);
    assertThat(log())
        .anyMatch(
            entry ->
                entry.isTrouble()
                    && entry.text().contains("overwrite ignored the client's precondition"));
  }
}
