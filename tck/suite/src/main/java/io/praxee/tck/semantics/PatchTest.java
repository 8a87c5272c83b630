package io.praxee.tck.semantics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both formats of a patch. */
public class PatchTest extends SemanticsTest {
  private static final String MERGE = "application/merge-patch+json";
  private static final String STEPS = "application/json-patch+json";

  private String order() {
    return pathOf(
        http.post("/orders", "{\"item\":\"tea\",\"quantity\":2,\"note\":\"hot\"}")
            .header("Location"));
  }

  /** Apostrophes stand for quotation marks. */
  private Answer patch(String path, String type, String body) {
    return http.request("PATCH", path).body(type, body.replace('\'', '"')).send();
  }

  private Answer patchAny(String document, String type, String body) {
    return http.request("PATCH", "/prefs/any?document=" + URLEncoder.encode(document, UTF_8))
        .body(type, body)
        .send();
  }

  @Test
  @Tag("rule:patch-merge")
  void aMergePatchChangesRemovesAndKeeps() {
    Answer changed =
        patch(order(), MERGE + "; charset=utf-8", "{'quantity':5,'note':null}").expect(200);
    assertThat(changed.number("/quantity")).isEqualTo(5);
    assertThat(changed.string("/item")).isEqualTo("tea");
    assertThat(changed.json().asJsonObject()).doesNotContainKey("note");
  }

  @Test
  @Tag("rule:patch-steps")
  void aJsonPatchAppliesInOrder() {
    Answer changed =
        patch(
                order(),
                STEPS,
                "[{'op':'test','path':'/quantity','value':2.0},{'op':'move','from':'/note','path':'/item'},{'op':'copy','from':'/item','path':'/note'},{'op':'remove','path':'/quantity'}]")
            .expect(200);
    assertThat(
            List.of(changed.string("/item"), changed.string("/note"), changed.number("/quantity")))
        .containsExactly("hot", "hot", 1L);
  }

  @Test
  @Tag("rule:patch-result")
  void theResultIsValidated() {
    String order = order();
    assertThat(
            patch(order, MERGE, "{'item':null,'quantity':0,'colour':1}")
                .expectProblem(400)
                .errors())
        .containsExactlyInAnyOrder(
            "payload /item required", "payload /quantity min", "payload /colour unknown");
    assertThat(
            patch(order, STEPS, "[{'op':'add','path':'/quantity','value':[]}]")
                .expectProblem(400)
                .errors())
        .containsExactly("payload /quantity type");
    assertThat(patch(order, MERGE, "null").expectProblem(400).errors())
        .containsExactly("payload  not_null");
    assertThat(patch(order, MERGE, "[]").expectProblem(400).errors())
        .containsExactly("payload  type");
    http.get(order).expectHeader("ETag", "\"1\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json",
        "text/plain",
        "application/xml",
        "application/x-www-form-urlencoded"
      })
  @Tag("rule:patch-415")
  void anotherFormatIsToldTheRightOnes(String type) {
    patch(order(), type, "{'quantity':5}")
        .expectProblem(415)
        .expectHeader("Accept-Patch", MERGE + ", " + STEPS);
  }

  @Test
  @Tag("rule:patch-malformed")
  void aMalformedPatchIsRefusedBeforeTheAction() {
    assertThat(
            patch(
                    "/orders/0",
                    STEPS,
                    "[{'op':'set','path':'/a'},{'op':'add','path':'a'},{'op':'copy','path':'/~2'},3,{'op':'move','from':'/a','path':'/a/b'}]")
                .expectProblem(400)
                .errors())
        .containsExactly(
            "payload /0/op enum",
            "payload /1/path format",
            "payload /1/value required",
            "payload /2/path format",
            "payload /2/from required",
            "payload /3 type",
            "payload /4/path malformed");
    assertThat(patch("/orders/0", STEPS, "{}").expectProblem(400).errors())
        .containsExactly("payload  type");
    assertThat(patch("/orders/0", MERGE, "").expectProblem(400).errors())
        .containsExactly("payload  required");
    patch("/orders/0", MERGE, "{'a':").expectProblem(400);
    patch("/orders/0", MERGE, "{}").expectProblem(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'op':'test','path':'/item','value':'tea'}",
        "{'op':'remove','path':'/colour'}",
        "{'op':'replace','path':'/colour','value':1}",
        "{'op':'add','path':'/item/a/b','value':1}"
      })
  @Tag("rule:patch-conflict")
  void aPatchThatDoesNotFitChangesNothing(String step) {
    String order = order();
    assertThat(
            patch(order, STEPS, "[{'op':'replace','path':'/item','value':'rum'}," + step + "]")
                .expectProblem(409)
                .errors())
        .containsExactly("payload /1 conflict");
    assertThat(http.get(order).string("/item")).isEqualTo("tea");
  }

  @Test
  @Tag("rule:patch-read-only")
  void readOnlyAttributesAndNullsSurvive() {
    patch("/prefs/mine", "application/json", "{'owner':'eve','theme':'dark'}")
        .expectJson(
            """
        {"owner":"ana","theme":"dark","windows":[{"id":1,"title":"Mail"},{"id":2,"title":"Chat"}]}""");
    patch(
            "/prefs/mine",
            STEPS,
            "[{'op':'remove','path':'/owner'},{'op':'move','from':'/windows/0','path':'/windows/-'},{'op':'replace','path':'/windows/0/id','value':9},{'op':'add','path':'/windows/-','value':{'id':1,'title':'New'}}]")
        .expectJson(
            """
        {"owner":"ana","theme":"light","windows":[{"id":2,"title":"Chat"},{"id":1,"title":"Mail"},{"id":0,"title":"New"}]}""");
  }

  @Test
  @Tag("rule:patch-merge")
  void noFilterOfTheServerTakesAMergePatchAway() {
    patch("/prefs", MERGE, "{'theme':'dark'}").expect(200).expectJson("{\"theme\":\"dark\"}");
  }

  @Test
  @Tag("rule:patch-limits")
  void aSmallPatchCannotMakeAHugeValue() {
    String doubling = "{\"op\":\"copy\",\"from\":\"\",\"path\":\"/-\"}";
    assertThat(patchAny("[1]", STEPS, times(60, doubling)).expectProblem(400).errors())
        .containsExactly("payload  too_many");
    patchAny("[\"" + "x".repeat(2000) + "\"]", STEPS, times(14, doubling)).expectProblem(413);
    String nesting =
        "{\"op\":\"add\",\"path\":\"/b\",\"value\":{}},{\"op\":\"move\",\"from\":\"/a\",\"path\":\"/b/a\"},{\"op\":\"move\",\"from\":\"/b\",\"path\":\"/a\"}";
    assertThat(patchAny("{\"a\":1}", STEPS, times(300, nesting)).expectProblem(400).errors())
        .containsExactly("payload  too_deep");
    assertThat(patchAny("[1]", STEPS, times(1001, doubling)).expectProblem(400).errors())
        .containsExactly("payload  size");
  }

  private static String times(int count, String step) {
    return "[" + String.join(",", Collections.nCopies(count, step)) + "]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"a":{"b":1,"c":2}} | {"a":{"b":null,"d":3}} | {"a":{"c":2,"d":3}}
      {"a":[{"b":1}]}     | {"a":[{"c":null}]}     | {"a":[{"c":null}]}
      {"a":null}          | {"b":1}                | {"a":null,"b":1}
      [1]                 | {"a":{"b":null}}       | {"a":{}}
      {"a":1}             | [2]                    | [2]
      """)
  @Tag("rule:patch-merge")
  void objectsMergeAndAllElseIsReplaced(String document, String patch, String result) {
    patchAny(document, MERGE, patch).expectJson("[" + result + "]");
  }

  /** The property names the file {@code tests.json} of the json-patch-tests project. */
  @Test
  @EnabledIfSystemProperty(named = "tck.json-patch-tests", matches = ".+")
  @Tag("rule:patch-steps")
  void thePublicCasesPass() throws IOException {
    List<JsonObject> cases =
        Answer.parse(Files.readString(Path.of(System.getProperty("tck.json-patch-tests"))))
            .asJsonArray()
            .stream()
            .map(JsonValue::asJsonObject)
            .filter(each -> each.containsKey("patch") && !each.getBoolean("disabled", false))
            .toList();
    assertThat(cases)
        .isNotEmpty()
        .allSatisfy(
            each -> {
              Answer answer =
                  patchAny(
                      String.valueOf(each.get("doc")), STEPS, String.valueOf(each.get("patch")));
              if (each.containsKey("error")) {
                assertThat(answer.status()).isIn(400, 409);
              } else {
                answer
                    .expect(200)
                    .expectJson("[" + each.getOrDefault("expected", each.get("doc")) + "]");
              }
            });
  }
}
