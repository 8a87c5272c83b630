package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What holds for sessions that the server keeps. */
public abstract class StoredSessionRulesTest extends SessionRulesTest {
  @Test
  @Tag("rule:session-stores")
  void aLogoutEndsCopiesOfTheCookieToo() {
    String copy = cookies(logIn(browser, "ana"));
    getWith(copy, "/accounts/me").expect(200, "ana");
    logOut();
    getWith(copy, "/accounts/me").expect(200, "nobody");
  }

  @Test
  @Tag("rule:session-size")
  void itHoldsMoreThanACookieUpToItsLimit() {
    assertThat(line(put(browser, "/accounts/values/a", "x".repeat(60_000)).expect(204), SESSION))
        .hasSizeLessThan(400);
    put(browser, "/accounts/values/b", "x".repeat(6000)).expectProblem(500);
    assertThat(logged("praxee.web.session.max-size")).contains("65536");
    browser.get("/accounts/keys").expect(200, "[a]");
  }

  @Test
  @Tag("rule:session-stores")
  void concurrentChangesAllSurvive() {
    logIn(browser, "ana");
    IntStream.range(0, 8)
        .mapToObj(
            key ->
                CompletableFuture.supplyAsync(
                    () -> put(browser, "/accounts/values/" + key, "x"),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(answer -> answer.join().expect(204));
    browser.get("/accounts/keys").expect(200, "[0, 1, 2, 3, 4, 5, 6, 7, user]");
  }
}
