package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Call;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.util.Objects;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;

/**
 * The application that this package's tests share. In development mode an undeclared status is a
 * 500.
 */
public abstract class SemanticsTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.ofPackage(Orders.class)
        .module("openapi")
        .property("praxee.mode", "development")
        .property("praxee.proxies.trusted", "127.0.0.1")
        .property("praxee.operations.threads", "1")
        .property("praxee.operations.queue", "1")
        .property("praxee.idempotency.reply-size", "1000")
        .property("praxee.idempotency.patience", "PT1S")
        .build();
  }

  /** Starts a request of a caller whom {@link Users} knows by name. */
  final Call as(String user, String verb, String path) {
    return http.request(verb, path).header("X-User", user);
  }

  /** Returns the path of an absolute address below the application's root. */
  final String pathOf(@Nullable String url) {
    assertThat(url).startsWith(http.url("/"));
    return Objects.requireNonNull(url).substring(http.url("").length());
  }
}
