package io.praxee.tck.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import io.praxee.tck.views.unbuilt.Lacking;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a deployment of its own. */
class StartTest extends TckTest {
  @Test
  @Tag("rule:view-missing")
  @Tag("rule:form-page")
  void whatIsMissingFailsTheDeployment() {
    assertThat(failureOf(War.of(Lacking.class).module("views")))
        .contains(
            "lacking/page.jte",
            "application/page.jte",
            "other/thing.jte",
            "layouts/golden.jte",
            "@Layout names \"nobody\"",
            "@FormPage names Lacking.framed");
  }

  @Test
  @Tag("rule:view-settings")
  @Tag("rule:assets-host")
  void settingsInProduction() {
    War war =
        SiteTest.site()
            .property("praxee.secret", "0123456789abcdef".repeat(4))
            .property("praxee.views.paths", "themes/dark")
            .property("praxee.views.locales", "de")
            .property("praxee.views.asset-path", "/static")
            .property("praxee.views.asset-host", "https://cdn.example.org")
            .property("praxee.views.sanitized-tags", "i")
            .property("praxee.views.cache-size", "0")
            .property("praxee.views.inline-templates", "0");
    try (Deployed application = deploy(war)) {
      Http site = application.http();
      assertThat(site.get("/posts/1/preview").text()).contains("<h1>Dark</h1>", "lang=\"de\"");
      assertThat(site.get("/samples/assets").text())
          .contains("\"https://cdn.example.org" + site.contextPath() + "/static/site-");
      site.get("/static/site.css").expect(200, SiteTest.CSS);
      assertThat(site.get("/samples/user_html?text=%3Cb%3E%3Ci%3Ex").text())
          .contains("<div id=\"usual\"><i>x</i></div>");
      site.get("/samples/cached?text=first").expect(200);
      assertThat(site.get("/samples/cached?text=second").text())
          .contains("second")
          .doesNotContain("first");
      site.get("/samples/explicit/inline").expect(500);
    }
  }

  @Test
  @Tag("rule:view-reload")
  void anEditShowsOnTheNextRequest(@TempDir Path sources) throws IOException {
    Path template = Files.createDirectories(sources.resolve("jte/drafts")).resolve("show.jte");
    Path css = Files.createDirectories(sources.resolve("resources/assets")).resolve("site.css");
    Files.writeString(template, "one");
    War war =
        War.of(io.praxee.tck.views.unbuilt.Drafts.class)
            .module("views")
            .property("praxee.mode", "development")
            .property("praxee.views.sources", sources.toString());
    try (Deployed application = deploy(war)) {
      Http site = application.http();
      site.get("/drafts").expect(200, "one");

      edit(template, "${no such thing}", 1);
      site.get("/drafts").expect(500);
      assertThat(application.log()).anyMatch(entry -> entry.text().contains("drafts/show.jte"));

      Files.writeString(css, "a {}");
      edit(
          template,
          "@param io.praxee.tck.views.unbuilt.Drafts.Draft draft\n@param io.praxee.views.View view\n"
              + "${draft.title()} ${view.assets().path(\"site.css\")}",
          2);
      String before = site.get("/drafts").expect(200).text();
      assertThat(before).startsWith("Unfinished /");

      Files.writeString(css, "b {}");
      assertThat(site.get("/drafts").expect(200).text()).isNotEqualTo(before);
      site.get("/assets/site.css").expect(200, "b {}");
    }
  }

  private static void edit(Path file, String text, int minute) throws IOException {
    Files.writeString(file, text);
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60L * minute)));
  }
}
