package io.praxee.tck.routing;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("rule:plain-neighbours")
public class NeighboursTest extends RoutingTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  void plainResourcesAnswer() {
    http.get("/plain").expect(200, "plain");
    http.get("/gates/plain").expect(200, "under");
  }

  @Test
  void aNameBindingAppliesToItsOwnActionAlone() {
    http.get("/gates/1").expect(403, "contract");
    http.request("GET", "/gates/1").header("X-Pass", "1").send().expect(200, "number");
    http.get("/gates/north").expect(200, "name");
    http.request("POST", "/gates").send().expect(403, "controller");
  }

  @ParameterizedTest
  @CsvSource({"/gates/north/, 200", "/api/v2/films/1, 200", "/books/7/nothing, 404"})
  void aFilterSeesTheRequestAsItWasSent(String path, int status) {
    http.request("GET", path)
        .header("X-Witness", "1")
        .accept("*/*")
        .send()
        .expectHeader("X-Seen", status + " " + http.contextPath() + path + " */*");
  }
}
