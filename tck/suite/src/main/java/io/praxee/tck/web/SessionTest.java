package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Http;
import java.net.CookieManager;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class SessionTest extends SessionRulesTest {

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:session-size")
  void aSessionThatOutgrowsItsCookieIsAClearError() {
    put(browser, "/accounts/values/a", "x".repeat(2700)).expect(204);
    // The value alone would fit, but not with the cookie's name and attributes.
    put(browser, "/accounts/values/b", "x".repeat(190))
        .expectProblem(500)
        .expectHeader("Set-Cookie", null);
    assertThat(logged("The cookie \"praxee_session\" would have"))
        .contains("praxee.web.session.store");
    browser.get("/accounts/keys").expect(200, "[a]");
  }

  @Test
  @Tag("rule:session-nodes")
  void twoNodesWithOneSecretShareALogin() {
    try (Deployed node =
        deploy(
            application()
                .property("praxee.secret", SECRET)
                .property("praxee.web.cookies.path", "/"))) {
      CookieManager jar = new CookieManager();
      Http there = node.http().withCookies(jar);
      Http here = http.withCookies(jar);
      logIn(there, "ana");
      here.request("DELETE", "/notes")
          .header("X-CSRF-Token", token(there))
          .send()
          .expect(200, "DELETE ana");
    }
  }
}
