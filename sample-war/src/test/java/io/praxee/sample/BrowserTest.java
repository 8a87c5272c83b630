package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** One visit to the pages in a real browser. */
class BrowserTest extends SampleTest {
  private static final String TITLE = "<script>\"'&";

  @Test
  void fromSigningUpToLoggingOut() throws IOException {
    try (Chromium browser = new Chromium()) {
      signUp(browser);
      String article = publish(browser);
      theTitleIsTextEverywhere(browser, article);
      comment(browser);

      browser.find("summary").click();
      browser.press("Delete it, with its comments");
      assertThat(browser.texts(".flash")).containsExactly("Your article is deleted.");
      assertThat(browser.texts("h2")).doesNotContain(TITLE);
      browser.open(article);
      assertThat(browser.texts("main h1")).containsExactly("Not Found");
      browser.photograph("missing");

      browser.press("Log out");
      assertThat(browser.texts(".flash")).containsExactly("You are logged out.");
      browser.open(http.url("/editor"));
      assertThat(browser.url()).isEqualTo(http.url("/login"));
      assertThat(browser.texts(".flash")).containsExactly("Please log in first.");
      browser.photograph("login");
    }
  }

  private void signUp(Chromium browser) throws IOException {
    String name = "ana" + UUID.randomUUID().toString().substring(0, 6);
    browser.open(http.url("/"));
    browser.press("Sign up");
    browser.type("username", name);
    browser.type("email", name + "@example.org");
    browser.type("password", BlogClient.PASSWORD);
    browser.photograph("signup");
    browser.press("Sign up");
    assertThat(browser.texts(".visitor")).containsExactly(name);
  }

  private String publish(Chromium browser) throws IOException {
    browser.press("Write");
    browser.type("title", TITLE);
    // Spaces satisfy the browser's own check, but not the server's.
    browser.type("body", "   ");
    browser.type("tags", "design, " + TITLE);
    browser.press("Publish");
    assertThat(browser.run("return performance.getEntriesByType('navigation')[0].responseStatus"))
        .isEqualTo(422L);
    assertThat(browser.texts("[name=body] + .field-error")).singleElement().asString().isNotBlank();
    assertThat(browser.find("[name=title]").getDomProperty("value")).isEqualTo(TITLE);
    browser.photograph("editor");

    browser.type("body", "First paragraph.\n\n" + TITLE);
    browser.press("Publish");
    assertThat(browser.texts(".flash")).containsExactly("Your article is published.");
    browser.open(browser.url());
    assertThat(browser.texts(".flash")).isEmpty();
    return browser.url();
  }

  private void theTitleIsTextEverywhere(Chromium browser, String article) throws IOException {
    assertThat(browser.title()).isEqualTo(TITLE + " · The Praxee blog");
    assertThat(browser.texts("h1")).containsExactly(TITLE);
    assertThat(browser.texts(".full > p")).contains("First paragraph.", TITLE);
    assertThat(browser.texts(".tags a")).containsExactly(TITLE, "design");
    assertThat(browser.texts("script")).isEmpty();

    browser.open(http.url("/"));
    assertThat(browser.texts("h2")).startsWith(TITLE);
    assertThat(browser.texts("script")).isEmpty();
    browser.photograph("home");
    assertThat(
            browser.run(
                """
        return fetch(document.querySelector('link[rel=alternate]').href).then(answer => answer.text())
            .then(xml => new DOMParser().parseFromString(xml, 'text/xml').querySelector('entry > title').textContent)
        """))
        .isEqualTo(TITLE);

    browser.open(article);
    browser.press("Edit");
    assertThat(browser.find("[name=title]").getDomProperty("value")).isEqualTo(TITLE);
    browser.type("description", "A title that stays text.");
    browser.press("Save");
    assertThat(browser.texts("h1, .lead")).containsExactly(TITLE, "A title that stays text.");
  }

  private void comment(Chromium browser) throws IOException {
    browser.type("body", " ");
    browser.press("Post comment");
    assertThat(browser.texts(".discussion .field-error")).hasSize(1);
    browser.type("body", "Well put: " + TITLE);
    browser.press("Post comment");
    assertThat(browser.texts(".comment > div")).containsExactly("Well put: " + TITLE);
    browser.photograph("article");
    browser.press("Delete");
    assertThat(browser.texts(".discussion h2")).containsExactly("0 comments");
  }
}
