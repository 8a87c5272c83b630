package io.praxee.tck.views;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PartialsTest extends SiteTest {
  private Document page;

  @BeforeEach
  void open() {
    page = page("/samples/partials");
  }

  @Test
  @Tag("rule:partial-call")
  void byName() {
    assertThat(page.select("#named").text()).isEqualTo("application admin jte+R");
  }

  @Test
  @Tag("rule:partial-by-type")
  void byType() {
    assertThat(page.select("#object > #post_4").text()).isEqualTo("*Post 4");
    assertThat(page.select("#mixed > *").eachText()).containsExactly("-Post 5 0/2", "Fine");
  }

  @Test
  @Tag("rule:partial-options")
  void localsAndTheirDefaults() {
    assertThat(page.select("#locals").text()).isEqualTo("<l>+R o+R L+o");
    assertThat(failureOf("/samples/mistake?text=unknown"))
        .contains("has no parameter \"middle\". Parameters: left, right.");
  }

  @Test
  @Tag("rule:partial-options")
  void collections() {
    assertThat(page.select("#each > *"))
        .extracting(Element::tagName)
        .containsExactly("div", "hr", "div");
    assertThat(page.select("#each > .box").eachText())
        .containsExactly("-Post 1 0/2", "-Post 3 1/2");
    assertThat(page.select("#each > .box").eachAttr("data-last")).containsExactly("no", "yes");
    assertThat(page.select("#empty").text()).isEqualTo("<Nothing>");
  }

  @Test
  @Tag("rule:partial-options")
  void blocks() {
    assertThat(page.select("#block > .box > b").text()).isEqualTo("<in>");
    assertThat(page.select("#argument > form > input").attr("name")).isEqualTo("q");
  }

  @Test
  @Tag("rule:view-depth")
  void endlessCallsAreStopped() {
    assertThat(failureOf("/samples/mistake?text=endless")).contains("praxee.views.max-depth");
  }
}
