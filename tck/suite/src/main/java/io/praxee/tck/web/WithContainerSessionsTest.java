package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class WithContainerSessionsTest extends StoredSessionRulesTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application()
        .property("praxee.secret", SECRET)
        .property("praxee.web.session.store", "container")
        .build();
  }

  @Test
  @Tag("rule:session-stores")
  void theContainerKeepsItUnderANewIdAfterALogin() {
    Answer first = put(browser, "/accounts/values/theme", "dark");
    if (server.name().equals("embedded")) {
      assertThat(logged("This server has no HttpSession")).contains("shared store");
      return;
    }
    Answer login = logIn(browser, "ana");
    assertThat(cookie(login, "JSESSIONID")).isNotEqualTo(cookie(first, "JSESSIONID"));
    getWith(cookie(login, "JSESSIONID"), "/accounts/me").expect(200, "nobody");
    getWith(cookie(login, SESSION), "/accounts/me").expect(200, "nobody");
  }
}
