package io.praxee.tck.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Requests whose answers were recorded from Praxis 2.0.1. Where that answered wrongly, the case has
 * the right answer and {@code unlikePraxis} says why.
 */
public class GrammarsTest extends FleetTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:filters-grammar")
  @Tag("rule:filters-values")
  @Tag("rule:order-keys")
  void theRecordedCasesHold(String store) throws IOException {
    List<String> cases;
    try (InputStream in = GrammarsTest.class.getResourceAsStream("cases.jsonl")) {
      cases = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    assertThat(cases)
        .hasSize(120)
        .allSatisfy(line -> check(store, Answer.parse(line).asJsonObject()));
  }

  private void check(String store, JsonObject expected) {
    JsonObject query = expected.getJsonObject("query");

    Answer answer =
        http.get(
            "/"
                + store
                + "/boats?"
                + query.keySet().stream()
                    .map(name -> name + "=" + encoded(query.getString(name)))
                    .collect(Collectors.joining("&")));
    if (expected.containsKey("refused")) {
      assertThat(answer.expectProblem(400).string("/errors/0/pointer"))
          .isEqualTo("/" + expected.getString("refused"));
      assertThat(answer.string("/errors/0/detail")).startsWith("At position ");
    } else if (expected.containsKey("first")) {
      assertThat(answer.expect(200).json("/0").toString())
          .isEqualTo(expected.getJsonObject("first").toString());
    } else {
      List<Integer> ids = new ArrayList<>(ids(answer));
      // Praxis sent every row unless it was asked for pages.
      Answer page = answer;
      while (!query.isEmpty()
          && !query.containsKey("pagination")
          && links(page).containsKey("next")) {
        page = follow(page, "next");
        ids.addAll(ids(page));
      }
      assertThat(ids).isEqualTo(expected.getJsonArray("ids").getValuesAs(JsonNumber::intValue));
      answer.expectHeader(
          "Total-Count",
          expected.containsKey("total") ? Integer.toString(expected.getInt("total")) : null);
    }
  }

  @Test
  @Tag("rule:query-errors")
  void aMistakeNamesItsPositionAndWhatIsAllowed() {
    assertThat(refusal("/list/boats?fields=id,maker(nme)", "/fields", "unknown"))
        .isEqualTo(
            "At position 10: there is no attribute \"nme\" here. Did you mean \"name\"? Allowed: id, name, country, boats.");
    assertThat(refusal("/list/boats?fields=name(x)", "/fields", "not_allowed"))
        .startsWith("At position 5: name has no attributes");
    assertThat(refusal("/list/boats?filters=id:gt:1", "/filters", "not_allowed"))
        .isEqualTo("At position 3: id does not take \">\". Allowed: =.");
    assertThat(refusal("/list/boats?filters=label=x", "/filters", "not_allowed"))
        .contains("Allowed: id, active, *.code, name, maker.name");
    assertThat(refusal("/list/boats/all?filters=hull=clay", "/filters", "type"))
        .contains("position 6", "one of WOOD, STEEL, GLASS");
    assertThat(refusal("/list/boats?order=name,,id", "/order", "malformed"))
        .startsWith("At position 6");
    assertThat(refusal("/list/boats?sort=name,built", "/sort", "not_allowed"))
        .contains("position 6", "Allowed: name, length, maker.name, id.");
    assertThat(refusal("/list/boats?pagination=page", "/pagination", "malformed"))
        .isEqualTo("At position 5: expected \"=\", but found the end.");
    assertThat(refusal("/list/boats?pagination=items=6", "/pagination", "max"))
        .endsWith("from 1 to 5.");
  }

  @Test
  @Tag("rule:query-errors")
  void everyParameterReportsItsMistake() {
    assertThat(
            http.get("/list/boats?fields=x&filters=length=1*&order=y&limit=0&offset=-1")
                .expectProblem(400)
                .errors())
        .containsExactly(
            "query /fields unknown",
            "query /filters not_allowed",
            "query /order not_allowed",
            "query /limit min",
            "query /offset min");
  }

  @Test
  @Tag("rule:query-errors")
  void aMalformedQueryStringIsRefused() {
    assertThat(http.request("GET", "/list/boats?filters=%zz").sendRaw().status()).isEqualTo(400);
    http.get("/list/boats?fields=id&fields%5Bb%5D=2").expectProblem(400);
    refusal("/sql/boats?filters=name=100%25", "/filters", "malformed");
    refusal("/sql/boats?filters=name=a%2500b", "/filters", "format");
  }

  @Test
  @Tag("rule:query-limits")
  void sizesAreLimited() {
    refusal("/list/boats?fields=" + "maker.boats.".repeat(5) + "id", "/fields", "too_deep");
    refusal(
        "/list/boats?filters=" + "(".repeat(11) + "id=1" + ")".repeat(11), "/filters", "too_deep");
    refusal("/list/boats?filters=" + "id=1%7C".repeat(50) + "id=1", "/filters", "too_many");
    refusal("/list/boats?filters=id=" + "1,".repeat(500) + "1", "/filters", "too_many");
    refusal("/list/boats?filters=name=" + "a".repeat(4100), "", "too_long");
    refusal("/list/boats?pagination=page=2147483647", "/pagination", "max");
    refusal("/list/boats?offset=10000001", "/offset", "max");
  }
}
