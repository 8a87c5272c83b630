package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample's OpenAPI documents. {@link BlogClient} holds every other test's answers to them. */
class DocumentsTest extends SampleTest {
  @ParameterizedTest
  @ValueSource(strings = {"1/openapi.json", "1/openapi.yaml", "2/openapi.json", "2/openapi.yaml"})
  void anIndependentValidatorAcceptsThem(String file) {
    SwaggerParseResult result = validated(anyone.get("/docs/" + file).expect(200).text());

    assertThat(result.getMessages()).isEmpty();
    assertThat(result.isOpenapi31()).isTrue();
    assertThat(result.getOpenAPI().getPaths()).isNotEmpty();
  }

  @Test
  void thatValidatorRefusesABrokenDocument() {
    String broken =
        anyone.get("/docs/2/openapi.json").text().replace("\"in\": \"path\"", "\"in\": \"query\"");

    assertThat(validated(broken).getMessages()).isNotEmpty();
  }

  @Test
  void theAuthenticationPluginIsInThem() {
    Answer document = anyone.get("/docs/1/openapi.json");

    assertThat(document.string("/components/securitySchemes/Token/name"))
        .isEqualTo("Authorization");
    assertThat(document.json("/paths/~1api~1user/get/responses").asJsonObject().keySet())
        .contains("401");
    assertThat(document.json("/paths/~1api~1tags/get").asJsonObject().keySet())
        .doesNotContain("security");
  }

  @Test
  void thePluginPageQuotesThatPlugin() throws IOException {
    Path project = Path.of(System.getProperty("tck.project"));
    Path folder = project.resolve("sample-war/src/main/java/io/praxee/sample/auth");
    String source =
        Files.readString(folder.resolve("RequiresAuthentication.java"))
            + Files.readString(folder.resolve("TokenAuthentication.java"));
    String example = Files.readString(project.resolve("docs/plugins.md")).split("\n## ", -1)[1];
    List<String> quoted =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(example)
            .results()
            .flatMap(
                block -> Stream.of(block.group(1).replaceAll("\\s", "").split("\\.\\.\\.", -1)))
            .toList();

    assertThat(source.replaceAll("\\s", "")).containsSubsequence(quoted);
  }

  private static SwaggerParseResult validated(String text) {
    ParseOptions options = new ParseOptions();
    options.setValidateInternalRefs(true);
    return new OpenAPIV3Parser().readContents(text, null, options);
  }
}
