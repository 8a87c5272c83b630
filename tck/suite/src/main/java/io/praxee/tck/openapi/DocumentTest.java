package io.praxee.tck.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.OpenApi;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The documents say what the application does. */
public class DocumentTest extends TckTest {
  private static final String BOOKS = "/paths/~1api~1books";

  static War application() {
    return War.ofPackage(DocumentTest.class)
        .module("openapi")
        .resource("keys/keys.js", "// keys")
        .resource("keys/theme.css", "/* plugin */")
        .resource("keys/footer.html", "<footer>Keys for {{title}}</footer>");
  }

  @Deployment(testable = false)
  public static WebArchive war() {
    return application()
        .resource("own/own.js", "// own")
        .resource("own/theme.css", "/* application */")
        .property("praxee.mode", "development")
        .property("praxee.responses.check-headers", "true")
        .property("praxee.docs.files", "own/own.js, own/theme.css")
        .build();
  }

  @Test
  @Tag("rule:openapi-versions")
  void eachVersionHasItsOwnPathsBelowOneServerUrl() {
    assertThat(document("1").json("/paths").asJsonObject().keySet())
        .containsExactly("/api/books", "/api/books/{id}", "/api/books/{id}/scan");
    assertThat(document("2").json("/paths").asJsonObject().keySet())
        .containsExactly(
            "/api/v2/books",
            "/api/v2/books/{bookId}/reviews",
            "/api/v2/books/{id}",
            "/api/v2/books/{id}/scan");
    assertThat(document("2").string("/servers/0/url")).isEqualTo(http.url("/shop"));
    assertThat(document("2").string("/openapi")).isEqualTo("3.1.0");
    assertThat(http.get("/shop/docs/openapi.json").string("/info/version")).isEqualTo("1");
    assertThat(http.get("/shop/docs/3/openapi.json").expectProblem(404).string("/detail"))
        .contains("1, 2");
  }

  @ParameterizedTest
  @CsvSource({"openapi.json, application/json", "2/openapi.yaml, application/yaml"})
  void theDocumentsPassTheCheckOfHeaders(String name, String mediaType) {
    assertThat(http.get("/shop/docs/" + name).expect(200).mediaType()).isEqualTo(mediaType);
    assertThat(log()).noneMatch(entry -> entry.text().contains("is not declared"));
  }

  @Test
  @Tag("rule:openapi-versions")
  void thereIsAYamlForm() {
    Answer yaml = http.get("/shop/docs/2/openapi.yaml").expect(200);
    assertThat(yaml.mediaType()).isEqualTo("application/yaml");
    assertThat(yaml.text()).startsWith("openapi: \"3.1.0\"\n").contains("\n  /api/v2/books:\n");
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 4"})
  @Tag("rule:openapi-reach")
  void aRequestMadeOfTheExamplesSucceedsAndItsAnswerFitsTheDocument(
      String version, int operations) {
    OpenApi api = new OpenApi(document(version));
    List<String> tried = new ArrayList<>();
    api.document()
        .getJsonObject("paths")
        .forEach(
            (path, item) ->
                item.asJsonObject()
                    .forEach(
                        (verb, operation) -> {
                          if (!path.endsWith("/scan")) {
                            Answer answer =
                                example(
                                    verb.toUpperCase(Locale.ROOT), path, operation.asJsonObject());
                            assertThat(answer.status()).as("%s", answer).isBetween(200, 201);
                            assertThat(api.departures(verb, path, answer))
                                .as("%s", answer)
                                .isEmpty();
                            tried.add(verb + path);
                          }
                        }));
    assertThat(tried).hasSize(operations);
  }

  @Test
  @Tag("rule:openapi-examples")
  void everyExampleOfABodyFitsItsSchema() {
    OpenApi api = new OpenApi(document("2"));
    assertThat(checkExamples(api, api.document(), List.of())).isGreaterThan(20);
  }

  @Test
  @Tag("rule:openapi-responses")
  void errorsFitTheDocument() {
    OpenApi api = new OpenApi(document("1"));
    assertThat(api.departures("GET", "/api/books/{id}", http.get("/shop/api/books/1").expect(400)))
        .isEmpty();
    assertThat(
            api.departures("GET", "/api/books/{id}", http.get("/shop/api/books/1000").expect(404)))
        .isEmpty();
    assertThat(
            api.departures(
                "POST",
                "/api/books",
                http.request("POST", "/shop/api/books").body("image/png", "x").send().expect(415)))
        .isEmpty();
  }

  @Test
  void theAnswerOfAnotherActionDoesNotFit() {
    OpenApi api = new OpenApi(document("1"));
    Answer stock = http.get("/shop/api/books/stock").expect(200);
    assertThat(api.departures("GET", "/api/books/{id}", stock))
        .anyMatch(text -> text.contains("added_at"));
    assertThat(api.departures("POST", "/api/books", stock))
        .containsExactly("the status is not documented");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title    | "short"                  | false
      isbn     | "97803064061570"         | false
      contact  | "nobody"                 | false
      contact  | null                     | false
      pages    | 61                       | false
      pages    | 60                       | true
      note     | null                     | true
      editions | []                       | false
      editions | [{"kind":"film"}]        | false
      editions | [{"kind":"print"}]       | false
      editions | [{"kind":"audio","length":"PT1H"}] | true
      releases | {"uk":"soon"}            | false
      surplus  | 1                        | false
      """)
  @Tag("rule:openapi-schemas")
  void theSchemaAndTheBinderAgree(String attribute, String value, boolean valid) {
    Answer document = document("1");
    Map<String, JsonValue> draft =
        new LinkedHashMap<>(
            document
                .json(BOOKS + "/post/requestBody/content/application~1json/example")
                .asJsonObject());
    draft.put(attribute, Answer.parse(value));
    String json =
        draft.entrySet().stream()
            .map(member -> "\"" + member.getKey() + "\":" + member.getValue())
            .collect(Collectors.joining(",", "{", "}"));

    http.post("/shop/api/books", json).expect(valid ? 201 : 400);
    List<String> schema =
        List.of(
            "paths", "/api/books", "post", "requestBody", "content", "application/json", "schema");
    assertThat(new OpenApi(document).violations(schema, json).isEmpty()).isEqualTo(valid);
  }

  @Test
  @Tag("rule:openapi-schemas")
  void parametersHaveTheirStyleAndDefault() {
    Answer document = document("1");
    assertThat(document.string(BOOKS + "/get/parameters/0/style")).isEqualTo("deepObject");
    assertThat((Object) document.json(BOOKS + "/get/parameters/1/schema"))
        .isEqualTo(
            Answer.parse(
                "{\"type\": \"string\", \"enum\": [\"HARD\", \"SOFT\"], \"default\": \"SOFT\"}"));
    assertThat(document.string(BOOKS + "/get/parameters/2/in")).isEqualTo("header");
  }

  @Test
  @Tag("rule:openapi-responses")
  void anOperationHasItsProseStatusesHeadersAndSecurity() {
    Answer document = document("1");
    assertThat(document.string("/tags/0/description")).isEqualTo("What the shop **sells**.");
    assertThat(document.string(BOOKS + "/get/summary")).isEqualTo("Lists books.");
    assertThat(document.string("/components/schemas/Draft/properties/title/description"))
        .isEqualTo("As on the *cover*.");
    assertThat(document.json(BOOKS + "/post/responses").asJsonObject().keySet())
        .containsSubsequence("201", "400", "401", "409", "413", "415", "500");
    assertThat(document.string(BOOKS + "/post/responses/409/description"))
        .isEqualTo("The ISBN is taken.");
    assertThat((Object) document.json(BOOKS + "/post/responses/201/headers/Location/required"))
        .isEqualTo(JsonValue.TRUE);
    assertThat(document.strings(BOOKS + "/post/security/0/Key")).isEmpty();
    assertThat(document.string("/components/securitySchemes/Key/name")).isEqualTo("X-Key");
    assertThat((Object) document.json(BOOKS + "~1{id}~1scan/put/deprecated"))
        .isEqualTo(JsonValue.TRUE);
  }

  @Test
  @Tag("rule:openapi-schemas")
  void filesAndVariantsAreDescribed() {
    Answer document = document("1");
    assertThat(
            document.json(BOOKS + "~1{id}~1scan/put/requestBody/content").asJsonObject().keySet())
        .containsExactly("multipart/form-data");
    assertThat(document.string("/components/schemas/Scan/properties/file/format"))
        .isEqualTo("binary");
    assertThat(document.string("/components/schemas/Edition/discriminator/mapping/print"))
        .isEqualTo("#/components/schemas/Print");
  }

  @Test
  @Tag("rule:openapi-names")
  void typesOfOneNameStayApart() {
    Answer document = document("2");
    assertThat(document.strings("/components/schemas/BooksDraft/required")).contains("title");
    assertThat(document.strings("/components/schemas/ReviewsDraft/required"))
        .containsExactly("stars");
    String body = "/post/requestBody/content/application~1json/schema/$ref";
    assertThat(document.string("/paths/~1api~1v2~1books" + body))
        .isEqualTo("#/components/schemas/BooksDraft");
    assertThat(document.string("/paths/~1api~1v2~1books~1{bookId}~1reviews" + body))
        .isEqualTo("#/components/schemas/ReviewsDraftInput");
    assertThat(document.strings("/components/schemas/ReviewsDraftInput/required"))
        .containsExactly("stars");
  }

  @Test
  @Tag("rule:openapi-no-doc")
  void noDocHidesAnActionAndItsTypes() {
    assertThat(document("1").text()).doesNotContainIgnoringCase("stock").doesNotContain("hidden");
  }

  @Test
  @Tag("rule:docs-decorator")
  void aPluginDecoratesOperationsAndDocuments() {
    assertThat((Object) document("1").json(BOOKS + "/post/x-needs-key")).isEqualTo(JsonValue.TRUE);
    assertThat(document("2").string("/x-edition")).isEqualTo("edition 2");
  }

  @Test
  @Tag("rule:openapi-microprofile")
  void theServersOwnDocumentHasOurOperations() {
    Http root = new Http(URI.create("http://" + http.authority() + "/"));
    Answer own = root.request("GET", "/openapi").accept("application/json").send();
    boolean known = server.name().startsWith("payara") || Boolean.getBoolean("tck.wildfly-openapi");
    Assumptions.assumeTrue(known || own.status() != 404, "No MicroProfile OpenAPI here.");

    assertThat(own.expect(200).json("/paths").asJsonObject().keySet())
        .anyMatch(path -> path.endsWith("/shop/opening-hours"))
        .anyMatch(path -> path.endsWith("/shop/api/books/{id}"))
        .anyMatch(path -> path.endsWith("/shop/api/v2/books/{bookId}/reviews"));
    assertThat(own.number("/components/schemas/Draft/properties/title/maxLength")).isEqualTo(40);
    assertThat(own.string("/components/securitySchemes/Key/name")).isEqualTo("X-Key");
  }

  private Answer document(String version) {
    return http.get("/shop/docs/" + version + "/openapi.json").expect(200);
  }

  private Answer example(String verb, String template, JsonObject operation) {
    String path = template;
    for (JsonValue each :
        operation.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray()) {
      JsonObject parameter = each.asJsonObject();
      path =
          path.replace(
              "{" + parameter.getString("name") + "}", String.valueOf(parameter.get("example")));
    }
    Call call = http.request(verb, "/shop" + path);
    if (operation.containsKey("requestBody")) {
      call.json(
          operation
              .getJsonObject("requestBody")
              .getJsonObject("content")
              .getJsonObject("application/json")
              .getJsonObject("example")
              .toString());
    }
    return call.send();
  }

  private static int checkExamples(OpenApi api, JsonObject node, List<String> place) {
    if (node.containsKey("schema") && node.containsKey("example")) {
      assertThat(api.violations(below(place, "schema"), String.valueOf(node.get("example"))))
          .as("%s", place)
          .isEmpty();
      return 1;
    }
    return node.entrySet().stream()
        .mapToInt(
            member ->
                member.getValue() instanceof JsonObject inner
                    ? checkExamples(api, inner, below(place, member.getKey()))
                    : 0)
        .sum();
  }

  private static List<String> below(List<String> place, String name) {
    return Stream.concat(place.stream(), Stream.of(name)).toList();
  }
}
