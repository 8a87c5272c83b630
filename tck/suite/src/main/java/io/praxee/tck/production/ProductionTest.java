package io.praxee.tck.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ProductionTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.ofPackage(ProductionTest.class)
        .withoutApplication()
        .property("praxee.responses.check-headers", "true")
        .property("praxee.responses.check-bodies", "true")
        .build();
  }

  @Test
  @Tag("rule:root-serving")
  void routesAreServedAtTheContextRoot() {
    http.get("/promises/kept")
        .expect(200)
        .expectJson("{\"text\": \"kept\"}")
        .expectHeader("Server-Timing", null);
  }

  @ParameterizedTest
  @CsvSource({
    "status, 410, 410 is not declared",
    "no-header, 200, X-Count is missing",
    "bad-header, 200, X-Count does not match",
    "body, 200, /text"
  })
  @Tag("rule:responses-checked")
  void aBreachIsLoggedButSent(String conduct, int status, String logged) {
    http.get("/promises/" + conduct).expect(status);
    assertThat(log())
        .anySatisfy(
            entry ->
                assertThat(entry.text()).contains("Promises.show", "breaks the contract", logged));
  }

  @Test
  @Tag("rule:error-shape")
  void oneBeanReplacesTheErrorShape() {
    http.get("/promises/kept?page=x")
        .expect(422)
        .expectJson("{\"message\": \"Unprocessable Content\"}");
    http.get("/promises/a/b").expect(404).expectJson("{\"message\": \"Not Found\"}");
  }

  @Test
  @Tag("rule:cors-closed")
  void corsIsClosed() {
    http.request("OPTIONS", "/origin")
        .header("Origin", "https://app.example.org")
        .header("Access-Control-Request-Method", "GET")
        .send()
        .expect(204)
        .expectHeader("Access-Control-Allow-Origin", null);
  }

  @Test
  @Tag("rule:proxies-ignored")
  void forwardingHeadersAreIgnored() {
    http.request("GET", "/origin")
        .header("X-Forwarded-For", "192.0.2.1")
        .header("X-Forwarded-Host", "example.org")
        .header("X-Forwarded-Prefix", "/shop")
        .header("Forwarded", "proto=https")
        .send()
        .expect(200, http.url("") + " 127.0.0.1");
  }
}
