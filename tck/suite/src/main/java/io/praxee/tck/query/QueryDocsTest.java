package io.praxee.tck.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class QueryDocsTest extends FleetTest {
  private static final String BOATS = "/paths/~1{store}~1boats";

  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  private Answer document() {
    return http.get("/docs/openapi.json").expect(200);
  }

  private static Map<String, JsonObject> parameters(Answer document, String path) {
    return document.json(path + "/get/parameters").asJsonArray().stream()
        .map(JsonValue::asJsonObject)
        .collect(Collectors.toMap(each -> each.getString("name"), each -> each));
  }

  @Test
  @Tag("rule:query-openapi")
  void eachParameterSaysWhatIsAllowed() {
    Answer document = document();
    assertThat(parameters(document, BOATS))
        .containsOnlyKeys(
            "store", "fields", "filters", "order", "sort", "pagination", "limit", "offset")
        .hasEntrySatisfying(
            "fields",
            fields ->
                assertThat(fields.getString("description"))
                    .contains("`@card`", "By default: `id,name,length`"))
        .hasEntrySatisfying(
            "filters",
            filters ->
                assertThat(filters.getString("description"))
                    .contains("- `name`: `=`, `!=`; a value may start"))
        .hasEntrySatisfying(
            "order", order -> assertThat(order.getString("description")).contains("`maker.name`"))
        .hasEntrySatisfying(
            "limit",
            limit -> assertThat(limit.getJsonObject("schema").getInt("maximum")).isEqualTo(5));
    assertThat(parameters(document, BOATS + "~1{id}")).containsOnlyKeys("store", "id", "fields");
    assertThat(parameters(document, "/paths/~1sailors"))
        .containsOnlyKeys("fields", "pagination", "limit", "offset");
  }

  @Test
  @Tag("rule:query-openapi")
  void theHeadersAndTheChosenNoContentAreListed() {
    assertThat(document().json(BOATS + "/get/responses/200/headers").asJsonObject())
        .containsKeys("Link", "Total-Count");
    assertThat(document().json(BOATS + "~1by~1{makerId}/get/responses").asJsonObject())
        .containsKeys("200", "204", "400");
  }

  @Test
  @Tag("rule:query-openapi")
  void nothingThatAReplyMayLackIsRequired() {
    Answer document = document();
    assertThat(
            document.string(
                BOATS + "/get/responses/200/content/application~1json/schema/items/$ref"))
        .endsWith("/PartialBoat");
    assertThat(document.json("/components/schemas/PartialBoat").asJsonObject())
        .containsKey("properties")
        .doesNotContainKey("required");
    assertThat(document.string("/components/schemas/PartialMaker/properties/boats/items/$ref"))
        .endsWith("/PartialBoat");
    assertThat(document.strings("/components/schemas/Sailor/required"))
        .containsExactly("name", "joined");
    assertThat(document.text()).doesNotContain("x-praxee-partial");
  }
}
