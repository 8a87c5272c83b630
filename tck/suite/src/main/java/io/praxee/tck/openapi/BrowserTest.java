package io.praxee.tck.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page, its files and the routing table. */
public class BrowserTest extends TckTest {
  private static final Pattern LOADED =
      Pattern.compile("(?:<script src|stylesheet\" href)=\"([^\"]+)\"");

  @Deployment(testable = false)
  public static WebArchive war() {
    return DocumentTest.war();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/shop/docs", "/shop/docs/"})
  @Tag("rule:docs-files")
  void thePageLoadsOurFilesThenAPluginsThenTheApplications(String path) {
    Answer page = http.request("GET", path).accept("text/html").send().expect(200);
    String assets = http.contextPath() + "/shop/docs/assets/";

    assertThat(page.mediaType()).isEqualTo("text/html");
    assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
    assertThat(
            LOADED.matcher(page.text()).results().map(match -> match.group(1).replace(assets, "")))
        .containsExactly(
            "swagger-ui.css",
            "praxee.css",
            "theme.css",
            "swagger-ui-bundle.js",
            "praxee.js",
            "keys.js",
            "own.js");
  }

  @Test
  @Tag("rule:docs-files")
  void aLaterFileReplacesAnEarlierOne() {
    http.get("/shop/docs/assets/theme.css").expect(200, "/* application */");
    assertThat(http.get("/shop/docs").text())
        .contains("<footer>Keys for Shop &lt;&amp;&gt;</footer>");
  }

  @Test
  @Tag("rule:docs-browser")
  void filesComeFromTheJarAndMayBeCached() {
    Answer script = http.get("/shop/docs/assets/swagger-ui-bundle.js").expect(200);

    assertThat(script.mediaType()).isEqualTo("text/javascript");
    assertThat(script.text().contains("SwaggerUIBundle")).isTrue();
    http.request("GET", "/shop/docs/assets/swagger-ui-bundle.js")
        .header("If-None-Match", Objects.requireNonNull(script.header("ETag")))
        .send()
        .expect(304, "");
    http.get("/shop/docs/assets/footer.html").expectProblem(404);
  }

  @Test
  @Tag("rule:docs-browser")
  void anOperationListsItsStagesAndCallbacks() {
    assertThat(
            http.get("/shop/docs/1/openapi.json")
                .json("/paths/~1api~1books/post/x-praxee-stages")
                .toString())
        .containsSubsequence(
            "load_request",
            "validate",
            "checkKey",
            "headers_and_params",
            "payload",
            "action",
            "countDrafts",
            "response");
  }

  @Test
  @Tag("rule:openapi-routing-table")
  void theRoutingTableIsTextAndJson() {
    assertThat(http.get("/shop/docs/routes.txt").expect(200).text())
        .containsPattern("VERSION +PATH +VERB +ENDPOINT +ACTION +IMPLEMENTATION")
        .containsPattern("\n1 +\\S*/books/stock +GET +Books +stock +\\S*BooksController\n");
    assertThat(
            http.get("/shop/docs/routes.json").json().asJsonArray().stream()
                .map(row -> row.asJsonObject())
                .filter(row -> row.getString("endpoint").equals("Reviews"))
                .map(
                    row ->
                        row.getString("version")
                            + " "
                            + row.getString("verb")
                            + " "
                            + row.getString("action")))
        .containsExactly("2 POST create");
  }

  @Test
  void nothingWarns() {
    assertThat(log()).filteredOn(LogEntry::fromPraxee).noneMatch(LogEntry::isTrouble);
  }
}
