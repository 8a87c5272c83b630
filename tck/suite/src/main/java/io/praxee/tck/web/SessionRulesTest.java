package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import java.time.Duration;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What holds for sessions in every store. */
public abstract class SessionRulesTest extends WebTest {
  @Test
  @Tag("rule:session-values")
  void aLoginLastsInItsOwnBrowserUntilTheLogout() {
    assertThat(line(logIn(browser, "ana"), SESSION))
        .endsWith("; HttpOnly; SameSite=Lax")
        .doesNotContain("Max-Age");
    browser.get("/accounts/me").expect(200, "ana");
    http.get("/accounts/me").expect(200, "nobody");
    put(browser, "/accounts/values/theme", "dark").expect(204);
    browser.get("/accounts/keys").expect(200, "[theme, user]");
    browser.delete("/accounts/values/theme").expect(204);
    browser.get("/accounts/keys").expect(200, "[user]");
    logOut();
    browser.get("/accounts/me").expect(200, "nobody");
  }

  @Test
  @Tag("rule:session-lazy")
  void onlyAChangeSendsACookie() {
    browser.get("/accounts/me").expectHeader("Set-Cookie", null);
    logIn(browser, "ana");
    browser.get("/");
    browser.get("/accounts/me").expectHeader("Set-Cookie", null);
    browser.get("/pages/id").expectHeader("Set-Cookie", null).expectHeader("Vary", null);
  }

  @Test
  @Tag("rule:session-reset")
  void aSessionFromBeforeTheLoginGainsNothing() {
    String planted = cookies(put(browser, "/accounts/values/theme", "dark"));
    logIn(browser, "ana");
    browser.get("/accounts/keys").expect(200, "[user]");
    getWith(planted, "/accounts/me").expect(200, "nobody");
  }

  @Test
  @Tag("rule:session-expiry")
  void useKeepsASessionUntilItsLifetimeEnds() {
    Http idle = http.withCookies();
    logIn(idle, "zoe");
    logIn(browser, "ana");
    for (int day = 13; day < 90; day += 13) {
      setClock(Duration.ofDays(day));
      browser.get("/accounts/me").expect(200, "ana");
    }
    idle.get("/accounts/me").expect(200, "nobody");
    setClock(Duration.ofDays(90));
    browser.get("/accounts/me").expect(200, "nobody");
  }

  @Test
  @Tag("rule:session-values")
  void aTamperedCookieIsNoSessionAndAFailedRequestChangesNothing() {
    Answer login = logIn(browser, "ana");
    String session = cookie(login, SESSION);
    getWith(cookies(login), "/accounts/me").expect(200, "ana");
    getWith(cookies(login).replace(session, tampered(session)), "/accounts/me")
        .expect(200, "nobody");
    put(browser, "/accounts/values/user?fail=true", "eve").expectProblem(500);
    browser.get("/accounts/me").expect(200, "ana");
  }

  void logOut() {
    browser
        .request("POST", "/accounts/logout")
        .header("X-CSRF-Token", token(browser))
        .send()
        .expect(204);
  }

  static String cookies(Answer answer) {
    return answer.headers("Set-Cookie").stream()
        .map(line -> line.split(";", 2)[0])
        .collect(Collectors.joining("; "));
  }
}
