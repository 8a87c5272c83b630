package io.praxee.tck.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LayoutsTest extends SiteTest {
  @Test
  @Tag("rule:layout-convention")
  void theEndpointsLayoutOrElseTheApplications() {
    assertThat(layoutOf("/samples/debug")).isEqualTo("samples");
    assertThat(layoutOf("/posts/1")).isEqualTo("application");
  }

  @Test
  @Tag("rule:layout-declared")
  void theNearestDeclarationThatApplies() {
    assertThat(page("/reports/inherited").select("section.admin")).hasSize(1);
    assertThat(layoutOf("/reports/printed")).isEqualTo("print");
    assertThat(layoutOf("/reports/bare")).isEmpty();
    assertThat(page("/reports/own").select("body.application > main > h1")).hasSize(1);
    assertThat(layoutOf("/reports/own", "X-Layout", "print")).isEqualTo("print");
  }

  @Test
  @Tag("rule:layout-nested")
  void layoutsNest() {
    Document page = page("/reports/inherited");
    assertThat(page.select("body.application > main > section.admin > h1")).hasSize(1);
    assertThat(page.select("nav").text()).isEqualTo("from the layout");
  }

  @Test
  @Tag("rule:layout-content")
  void namedContentAppends() {
    Document page = page("/posts");
    assertThat(page.select("nav").html()).isEqualTo("<b>one</b>&lt;two&gt;");
    assertThat(page.select("main b")).isEmpty();
    assertThat(page.title()).isEqualTo("Untitled");
    assertThat(page("/posts/1").title()).isEqualTo("Post 1");
  }

  @Test
  @Tag("rule:layout-content")
  void aCapturedBlockRunsOnce() {
    List<String> counts = page("/samples/partials").select("#captured b").eachText();
    assertThat(counts).hasSize(2).containsOnly(counts.get(0));
  }

  @Test
  @Tag("rule:layout-convention")
  void aTextPageGetsATextLayout() {
    Answer letter =
        http.request("GET", "/posts/2")
            .accept("text/plain")
            .header("X-Layout", "letter")
            .send()
            .expect(200);
    assertThat(letter.mediaType()).isEqualTo("text/plain");
    assertThat(letter.text().lines().filter(line -> !line.isEmpty()))
        .containsExactly("Dear <reader>,", "Title: " + TRICKY, "Goodbye");
  }

  private String layoutOf(String path, String... headers) {
    return page(path, headers).body().className();
  }
}
