package io.praxee.tck.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class FieldsTest extends FleetTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:fields-nested")
  void bracesParenthesesAndDotsMeanTheSame(String store) {
    for (String fields :
        List.of(
            "maker{name,country{code}}",
            "maker(name,country(code))",
            "maker.name,maker.country.code",
            "maker{name}(country.code)")) {
      http.get("/" + store + "/boats/1?fields=" + encoded(fields))
          .expectJson("{\"maker\":{\"name\":\"Fjord\",\"country\":{\"code\":\"NO\"}}}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:fields-sets")
  void aSingleResourceHasADefaultAndNamedFieldsets(String store) {
    String boats = "/" + store + "/boats";
    http.get(boats + "/1").expectJson("{\"id\":1,\"name\":\"Gull\",\"length\":10}");
    http.get(boats + "/1?fields=@card,id")
        .expectJson("{\"id\":1,\"label\":\"Gull (10 m)\",\"maker\":{\"name\":\"Fjord\"}}");
    http.get(boats + "/1?fields=maker(@default,country.id)")
        .expectJson("{\"maker\":{\"id\":1,\"name\":\"Fjord\",\"country\":{\"id\":1}}}");
    http.get(boats + "/5?fields=maker,tags,tagCount").expectJson("{\"tags\":[],\"tagCount\":0}");
    http.get(boats + "/2?fields=note").expectJson("{}");
    http.get(boats + "/99?fields=id").expectProblem(404);
    assertThat(refusal(boats + "/1?fields=@full", "/fields", "unknown"))
        .endsWith("Allowed: @default, @card.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:fields-nested")
  void listsAreSelectedFromAndKeepTheirOrder(String store) {
    http.get("/" + store + "/boats/4?fields=hull,tags,tagCount,maker.boats(id,tags)")
        .expectJson(
            """
        {"hull": "STEEL", "tags": ["motor", "fast"], "tagCount": 2, "maker": {"boats": [
          {"id": 3, "tags": []}, {"id": 4, "tags": ["motor", "fast"]}, {"id": 7, "tags": []}]}}""");
  }

  @Test
  @Tag("rule:fields-sets")
  void anActionMayHaveItsOwnDefault() {
    http.get("/list/boats/all?limit=1").expectJson("[{\"id\":1}]");
  }

  @Test
  @Tag("rule:fields-nested")
  void theSelectionAppliesToOtherFormatsAndInsideAnEnvelope() {
    assertThat(
            http.request("GET", "/list/boats/1?fields=name")
                .accept("application/xml")
                .send()
                .expect(200)
                .text())
        .contains("<name>Gull</name>")
        .doesNotContain("length");
    Answer roster =
        http.get("/sailors/roster?fields=name&limit=1")
            .expectJson("{\"ship\":\"Gull\",\"crew\":[{\"name\":\"S0\"}]}");
    assertThat(links(roster)).containsKey("next");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:fields-privileged")
  void aPrivilegedAttributeIsNeitherShownNorProbedWithoutThePrivilege(String store) {
    String all = "/" + store + "/boats/all?limit=1&";
    http.get(all + "fields=id,price").expectJson("[{\"id\":1}]");
    refusal(all + "filters=price:gt:1", "/filters", "not_allowed");
    refusal(all + "order=price", "/order", "not_allowed");
    refusal(all + "pagination=by=price", "/pagination", "not_allowed");
    http.request("GET", all + "fields=id,price&filters=price:lt:7000&order=-price")
        .header("X-Privilege", "broker")
        .send()
        .expectJson("[{\"id\":6,\"price\":6000}]");
  }

  @Test
  @Tag("rule:fields-privileged")
  void aPrivilegeIsNeededWithNoQueryToo() {
    assertThat(http.get("/sailors/last").expect(200).text())
        .contains("S119", "mentor")
        .doesNotContain("phone");
    assertThat(
            http.request("GET", "/sailors/last")
                .header("X-Privilege", "captain")
                .send()
                .string("/mentor/phone"))
        .isEqualTo("555-0");
    assertThat(http.request("GET", "/sailors/last").header("X-Privilege", "cook").send().text())
        .doesNotContain("phone");
  }

  @Test
  @Tag("rule:fields-sets")
  void theImplicitDefaultLeavesOutWhatLeadsBack() {
    http.get("/sailors?offset=1&limit=1")
        .expectJson("[{\"name\":\"S1\",\"joined\":\"2024-01-02T12:00:00Z\"}]");
    http.get("/sailors?offset=1&limit=1&fields=mentor")
        .expectJson("[{\"mentor\":{\"name\":\"S0\",\"joined\":\"2024-01-01T12:00:00Z\"}}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:fields-cycles")
  void aCycleThatMultipliesIsRefused(String store) {
    String all = "/" + store + "/boats/all?fields=";
    assertThat(
            http.get(all + "maker.boats.maker.boats.id")
                .expect(200)
                .number("/0/maker/boats/2/maker/boats/1/id"))
        .isEqualTo(2);
    refusal(all + "maker.boats.".repeat(4) + "id", "/fields", "too_many");
  }
}
