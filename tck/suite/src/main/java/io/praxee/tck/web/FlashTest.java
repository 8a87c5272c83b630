package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class FlashTest extends WebTest {
  private static final String BOTH = "{notice=Saved, alert=Late}";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:flash-next")
  void aMessageAppearsOnceOnThePageAfterTheRedirect() {
    assertThat(save().header("Location")).matches(Pattern.quote(http.url("")) + "/?");
    browser.get("/").expect(200, BOTH);
    browser.get("/messages/show").expect(200, "{}");
    browser.get("/").expect(200, "{}").expectHeader("Set-Cookie", null);
  }

  @Test
  @Tag("rule:flash-next")
  void aPageUsesItUpUnreadButAnImageDoesNot() {
    save();
    browser.request("GET", "/pages/id").header("Sec-Fetch-Dest", "image").send().expect(200);
    browser.request("GET", "/pages/id").accept("application/json").send().expect(200);
    browser.get("/messages/count").expect(200, "count 3");
    save();
    browser.request("GET", "/pages").accept(PAGE).send().expect(200);
    browser.get("/").expect(200, "{}");
  }

  @Test
  @Tag("rule:flash-now-keep")
  void nowLastsOneRequestAndKeepOneMore() {
    browser.get("/messages/now").expect(200, "{error=Not saved}");
    browser.get("/").expect(200, "{}");
    save();
    browser.get("/messages/keep").expect(204);
    browser.get("/").expect(200, BOTH);
    save();
    browser.get("/messages/keep?key=alert").expect(204);
    browser.get("/").expect(200, "{alert=Late}");
    browser.get("/").expect(200, "{}");
  }

  @Test
  @Tag("rule:flash-cookie")
  void itOutlastsAResetButNotItsLifetimeOrAChange() {
    String cookie = cookie(logIn(browser, "ana"), "praxee_flash");
    browser.get("/").expect(200, "{notice=Welcome}");
    getWith(tampered(cookie), "/").expect(200, "{}");
    setClock(Duration.ofHours(1));
    getWith(cookie, "/").expect(200, "{}");
    browser
        .request("POST", "/messages/books/1?notice=" + "x".repeat(2000))
        .send()
        .expectProblem(500);
    assertThat(logged("praxee.web.flash.max-size")).contains("the limit is 2560");
  }

  private Answer save() {
    return browser.request("POST", "/messages/books/1").send().expect(303);
  }
}
