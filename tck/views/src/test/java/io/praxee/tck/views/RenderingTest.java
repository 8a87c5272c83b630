package io.praxee.tck.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RenderingTest extends SiteTest {
  @Test
  @Tag("rule:view-convention")
  void oneActionServesJsonAndAPage() {
    http.get("/posts/1").expectJson("{\"id\":1,\"title\":\"Post 1\",\"version\":1}");
    Answer page = browse("/posts/1");
    assertThat(parse(page).select("main h1").text()).isEqualTo("Post 1");
    assertThat(page.header("Content-Type")).containsIgnoringCase("charset=UTF-8");
    assertThat(String.join(",", page.headers("Vary"))).contains("Accept");
    assertThat(http.get("/posts.html").mediaType()).isEqualTo("text/html");
  }

  @Test
  @Tag("rule:view-convention")
  void anActionThatReturnsNothingHasAPage() {
    assertThat(page("/posts/about").select("h1").text()).isEqualTo("About");
    assertThat(http.request("HEAD", "/posts/about").accept(BROWSER).send().expect(200).text())
        .isEmpty();
  }

  @Test
  @Tag("rule:view-convention")
  void anActionOffersOnlyWhatItHas() {
    http.request("GET", "/posts/1/data").accept("text/html").send().expect(406);
    http.request("GET", "/posts/1/preview").accept("application/json").send().expect(406);
    assertThat(parse(http.get("/posts/1/preview")).select("h1").text()).isEqualTo("Post 1");
  }

  @Test
  @Tag("rule:view-openapi")
  void openApiListsTheFormats() {
    Answer document = http.get("/docs/openapi.json").expect(200);
    assertThat(document.json("/paths/~1posts~1{id}/get/responses/200/content").asJsonObject())
        .containsKeys("application/json", "text/html", "text/plain", "text/javascript");
    assertThat(document.json("/paths/~1bookings/post/responses/422/content").asJsonObject())
        .containsKey("text/html");
    assertThat(document.json("/paths").asJsonObject().keySet())
        .noneMatch(path -> path.startsWith("/assets"));
  }

  @Test
  @Tag("rule:view-escaping")
  void textStaysTextInEveryPlace() {
    Document page = page("/posts/2");
    assertThat(List.of(page.title(), page.select("h1").text(), page.select("h1").attr("title")))
        .containsOnly(TRICKY);
    assertThat(page.select("script"))
        .singleElement()
        .extracting(Element::data)
        .asString()
        .endsWith("é😀\";")
        .doesNotContain("</script", "\"'");
  }

  @Test
  @Tag("rule:view-formats")
  void eachFormatHasItsOwnEscapingAndNoHtmlLayout() {
    assertThat(http.request("GET", "/posts/2").accept("text/plain").send().text().strip())
        .isEqualTo("Title: " + TRICKY);
    Answer script = http.request("GET", "/posts/2").accept("text/javascript").send();
    assertThat(script.text()).doesNotContain("<");
    assertThat(Answer.parse("[" + script.text() + "]").asJsonArray().getString(0))
        .isEqualTo(TRICKY);
  }

  @Test
  @Tag("rule:view-parameters")
  void anAssignedValueBeatsTheDefault() {
    assertThat(page("/posts/1").body().attr("data-banner")).isEqualTo("none");
    assertThat(page("/posts/1", "X-Banner", "Sale").body().attr("data-banner")).isEqualTo("Sale");
  }

  @Test
  @Tag("rule:view-required")
  void aParameterWithNoValueIsNamed() {
    assertThat(failureOf("/samples/mistake?text=required"))
        .contains("posts/_post.jte has no value for its parameter \"post\"");
  }

  @Test
  @Tag("rule:view-explicit")
  void anotherTemplate() {
    assertThat(page("/posts/1/chosen?template=about_us").select("h1").text()).isEqualTo("About");
    assertThat(page("/posts/1/chosen?template=admin/inherited").select("h1").text())
        .isEqualTo("application shared");
    assertThat(http.get("/posts/1/chosen?template=about_us").number("/id")).isEqualTo(1);
    assertThat(page("/samples/explicit/usual").select("body.samples h1").text()).isEqualTo(TRICKY);
  }

  @Test
  @Tag("rule:view-explicit")
  void markupSourceAndOtherBodies() {
    assertThat(page("/samples/explicit/html").select("body:not([class]) > strong").text())
        .isEqualTo(TRICKY);
    assertThat(page("/samples/explicit/inline").select("body:not([class]) > i").text())
        .isEqualTo(TRICKY);
    assertThat(browse("/samples/explicit/script").expect(200, "alert(1)").mediaType())
        .isEqualTo("text/javascript");
    assertThat(browse("/samples/xml/only").expect(200).text()).contains("<title>Post 1</title>");
  }

  @Test
  @Tag("rule:view-options")
  void statusTypeLocationLayoutAndLocale() {
    Answer created = browse("/samples/explicit/created").expect(201);
    assertThat(created.mediaType()).isEqualTo("application/xhtml+xml");
    assertThat(created.header("Location")).endsWith("/there");
    assertThat(created.text()).contains("<body class=\"print\"><h1>German</h1>");
    assertThat(page("/samples/explicit/html-in-layout").select("body.print").text())
        .isEqualTo("inside");
  }

  @Test
  @Tag("rule:view-options")
  void theFirstFormatThatExists() {
    assertThat(browse("/samples/explicit/formats").expect(200).mediaType()).isEqualTo("text/plain");
    assertThat(failureOf("/samples/explicit/no-format")).contains("posts/show.rss.jte");
  }

  @Test
  @Tag("rule:view-string")
  void toAString() {
    http.get("/samples/explicit/string").expect(200, "[Title: " + TRICKY + "]");
    http.get("/samples/explicit/no-request").expect(200, "Title: Post 3\n");
  }

  @Test
  @Tag("rule:view-twice")
  void renderingTwice() {
    http.get("/samples/explicit/twice").expect(200, "second");
    assertThat(failureOf("/posts/1/chosen?template=a&template=b"))
        .contains("renders twice: \"a\" and then \"b\"");
  }

  @Test
  @Tag("rule:view-inheritance")
  void theNearestFolderWins() {
    assertThat(page("/reports/inherited").select("h1").text()).isEqualTo("reports shared");
  }

  @Test
  @Tag("rule:view-paths")
  void pathsForOneRequest() {
    assertThat(heading("X-First", "themes/dark")).isEqualTo("Dark");
    assertThat(heading()).isEqualTo("Post 1");
    assertThat(heading("X-Last", "themes/dark")).isEqualTo("Post 1");
    assertThat(
            page("/posts/1/chosen?template=dark_only", "X-Last", "themes/dark").select("h1").text())
        .isEqualTo("Dark only");
    assertThat(heading("X-First", "themes/../themes/dark")).isEqualTo("Post 1");
  }

  @Test
  @Tag("rule:view-locale")
  void byLocale() {
    assertThat(heading("Accept-Language", "fr, de-AT;q=0.8, en;q=0.5")).isEqualTo("German");
    assertThat(heading("Accept-Language", "fr")).isEqualTo("Post 1");
    assertThat(heading("Accept-Language", "en", "X-Locale", "de-CH")).isEqualTo("German");
    assertThat(String.join(",", browse("/posts/1").headers("Vary"))).contains("Accept-Language");
  }

  @Test
  @Tag("rule:view-variant")
  void byVariant() {
    assertThat(heading("X-Variant", "phone")).isEqualTo("Phone");
    assertThat(heading("X-Variant", "phone", "X-Locale", "de")).isEqualTo("German phone");
    assertThat(heading("X-Variant", "watch")).isEqualTo("Post 1");
    assertThat(heading("X-Variant", "txt")).isEqualTo("Post 1");
  }

  @Test
  @Tag("rule:view-engines")
  void anotherEngineInAJteLayout() {
    assertThat(page("/posts/1/other").select("main").text()).isEqualTo("{Post 1 as html}");
  }

  @Test
  @Tag("rule:view-errors")
  void errorsAreBrowsersPages() {
    Document lost = parse(browse("/posts/410").expect(404));
    assertThat(lost.select("main > *").eachText()).containsExactly("Lost", TRICKY);
    assertThat(parse(browse("/posts/11").expect(404)).select("h1").text()).isEqualTo("Lost");
    assertThat(parse(browse("/posts/x").expect(400)).select("main h1").text())
        .isEqualTo("Error 400");
    http.get("/posts/11").expectProblem(404);
  }

  @Test
  @Tag("rule:view-errors")
  void aFailingErrorPageKeepsTheStatus() {
    assertThat(browse("/reports/bare", "X-Layout", "absent").status()).isEqualTo(500);
    browse("/posts/1/chosen?template=a&template=b", "X-Variant", "broken").expect(500);
    assertThat(log()).anyMatch(entry -> entry.text().contains("The page for error 500 failed."));
  }

  @Test
  @Tag("rule:view-options")
  void anExplicitTemplateIsInTheClientsFormatOrElseInHtml() {
    assertThat(
            Stream.of(
                    "*/*",
                    "text/html",
                    "text/plain",
                    "text/html;q=0.5, text/javascript",
                    "application/json, */*;q=0.1")
                .map(
                    accept ->
                        http.request("GET", "/samples/explicit/usual")
                            .accept(accept)
                            .send()
                            .expect(200)
                            .mediaType()))
        .containsExactly("text/html", "text/html", "text/plain", "text/javascript", "text/html");
  }

  private String heading(String... headers) {
    return page("/posts/1", headers).select("h1").text();
  }
}
