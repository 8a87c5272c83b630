package io.praxee.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import java.net.URLEncoder;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the pages do besides {@link BrowserTest}'s visit. It needs no browser. */
class PagesTest extends SampleTest {
  private static final Pattern TOKEN =
      Pattern.compile("name=\"authenticity_token\" value=\"([^\"]+)\"");

  @Test
  void theListIsPaged() {
    String tag = UUID.randomUUID().toString();
    for (int i = 1; i <= 11; i++) {
      publish(writer(), "Number " + i + ".", tag);
    }
    assertThat(http.get("/?tag=" + tag).expect(200).text())
        .contains("Number 11.", "Number 2.", "Page 1 of 2", "page=2")
        .doesNotContain("Number 1.");
    assertThat(http.get("/?page=2&tag=" + tag).text())
        .contains("Number 1.")
        .doesNotContain("Number 2.", "Older");
    http.get("/?page=3&tag=" + tag).expect(404);
    http.get("/?page=0").expect(400);
  }

  @Test
  void aTakenNameAndAWrongPasswordShowInTheirForms() {
    Http browser = http.withCookies();
    assertThat(
            submit(
                    browser,
                    "/signup",
                    "/signup",
                    "username=" + writer().name() + "&email=new@example.org&password=x")
                .expect(422)
                .text())
        .contains("id=\"username-error\">Has already been taken.", "value=\"new@example.org\"");
    assertThat(
            submit(browser, "/login", "/login", "email=nobody@example.org&password=guess")
                .expect(422)
                .text())
        .contains("The email or the password is wrong.")
        .doesNotContain("guess");
  }

  @Test
  void onlyTheAuthorMayChangeAnArticleAndOnlyWithAToken() {
    String slug = publish(writer(), "Mine");
    Http browser = http.withCookies();
    submit(
            browser,
            "/login",
            "/login",
            "email=" + reader().name() + "@example.org&password=correct+horse")
        .expect(303);
    assertThat(browser.get("/articles/" + slug).text())
        .contains("Post comment")
        .doesNotContain("/editor/" + slug);
    browser.get("/editor/" + slug).expect(403);
    browser
        .request("POST", "/articles/" + slug + "/comments")
        .form("body=Hello")
        .send()
        .expect(403);
    submit(browser, "/articles/" + slug, "/articles/" + slug + "/comments", "body=Hello")
        .expect(303);

    submit(browser, "/logout", "/logout", "").expect(303);
    browser.get("/editor").expect(303);
  }

  /** Sends fields with the token of a page's own form. */
  private static Answer submit(Http browser, String page, String action, String fields) {
    String token =
        TOKEN
            .matcher(browser.get(page).expect(200).text().split("<main>", 2)[1])
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return browser
        .request("POST", action)
        .accept("text/html")
        .form("authenticity_token=" + URLEncoder.encode(token, UTF_8) + "&" + fields)
        .send();
  }
}
