package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class WithSharedSessionsTest extends StoredSessionRulesTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application()
        .property("praxee.mode", "development")
        .property("praxee.web.session.store", "shared")
        .build();
  }

  @Test
  @Tag("rule:secret-missing")
  void developmentMakesASecretAndSaysSo() {
    assertThat(logged("praxee.secret is not set")).contains("development mode has made one");
  }
}
