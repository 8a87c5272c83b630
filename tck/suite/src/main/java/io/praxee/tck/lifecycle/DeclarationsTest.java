package io.praxee.tck.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Call;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class DeclarationsTest extends LifeCycleTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:traits")
  void aTraitBringsHeadersParamsAndResponses() {
    assertThat(general("/traited?page=0").send().expectProblem(400).errors())
        .hasSize(2)
        .anyMatch(error -> error.startsWith("header /X-Tenant "))
        .anyMatch(error -> error.startsWith("query /page "));
    general("/traited?page=2").header("X-Tenant", "acme").send().expect(202, "page 2");
    general("/traited?page=10").header("X-Tenant", "acme").send().expectProblem(503);
  }

  @Test
  @Tag("rule:action-defaults")
  @Tag("rule:responses-declared")
  void theInterfaceGivesDefaults() {
    http.get("/declared/defaults").expectProblem(400);
    general("/defaults").send().expect(202, "defaults");
    general("/status/409").send().expectProblem(409);
  }

  @Test
  @Tag("rule:action-defaults")
  void theActionWinsAConflict() {
    general("/own").send().expectProblem(400);
    http.request("GET", "/declared/own").header("X-Kind", "special").send().expect(200, "own");
  }

  @Test
  @Tag("rule:responses-checked")
  void anUndeclaredStatusIs500InDevelopment() {
    assertThat(general("/status/410").send().expectProblem(500).string("/detail"))
        .contains("410 is not declared");
    assertThat(logOf("410 is not declared")).contains("Declared.status", "@Responds(410)");
  }

  @Test
  @Tag("rule:error-shape")
  void anEndpointsErrorShapeReplacesStatusAndBody() {
    http.get("/shaped/x")
        .expect(422)
        .expectJson("{\"message\": \"Unprocessable Content\", \"fields\": [\"/id\"]}");
    http.get("/shaped/1").expect(404).expectJson("{\"message\": \"Not Found\", \"fields\": []}");
    http.delete("/shaped/1")
        .expect(405)
        .expectJson("{\"message\": \"Method Not Allowed\", \"fields\": []}");
  }

  private Call general(String path) {
    return http.request("GET", "/declared" + path).header("X-Kind", "general");
  }
}
