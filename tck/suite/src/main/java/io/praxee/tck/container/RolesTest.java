package io.praxee.tck.container;

import io.praxee.tck.support.Answer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:roles")
public class RolesTest extends ContainerTest {
  private Answer getAs(String role, String path) {
    return http.request("GET", path).header("X-Role", role).send();
  }

  private Answer depositAs(String role, String json) {
    return http.request("POST", "/vault").header("X-Role", role).json(json).send();
  }

  @Test
  void anEndpointsRoleCoversItsActions() {
    depositAs("clerk", "{\"amount\":5}").expect(200, "the clerk paid 5");
    depositAs("guest", "{\"amount\":5}").expectProblem(403);
    http.post("/vault", "{\"amount\":5}")
        .expectProblem(401)
        .expectHeader("WWW-Authenticate", "Bearer");
  }

  @Test
  void anActionsRolesReplaceTheEndpoints() {
    getAs("auditor", "/vault/audit").expect(200, "director: false");
    getAs("director", "/vault/audit").expect(200, "director: true");
    getAs("clerk", "/vault/audit").expectProblem(403);
  }

  @Test
  void permitAllOpensAndDenyAllCloses() {
    http.get("/vault/hours").expect(200, "nine to five");
    getAs("clerk", "/vault/key").expectProblem(403);
  }

  @Test
  void headIsGuardedAsGetIs() {
    http.request("HEAD", "/vault/audit").header("X-Role", "clerk").send().expect(403);
  }

  @Test
  void theControllersAnnotationsCountToo() {
    getAs("clerk", "/office/desk").expect(200, "desk");
    getAs("guest", "/office/desk").expectProblem(403);
    http.get("/office/lobby").expect(200, "lobby");
  }

  @Test
  void rolesAreCheckedBeforeTheBodyIsRead() {
    depositAs("clerk", "{broken").expectProblem(400);
    depositAs("guest", "{broken").expectProblem(403);
    // The rest of this body never comes.
    http.request("POST", "/vault")
        .header("X-Role", "guest")
        .header("Content-Length", "1000")
        .json("{")
        .sendRaw()
        .expectProblem(403);
  }
}
