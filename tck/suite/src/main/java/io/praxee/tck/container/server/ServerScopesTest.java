package io.praxee.tck.container.server;

import io.praxee.tck.container.Tally;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:controller-scopes")
public class ServerScopesTest extends TckTest {
  @Test
  void sessionScopedStatefulAndSingletonBeansAreControllers() {
    require(Server.Capability.SERVLETS);
    try (Deployed visits = deploy(War.ofPackage(Visits.class).add(Tally.class))) {
      Http ana = visits.http().withCookies();
      ana.get("/per_session").expect(200, "1 after 1");
      ana.get("/per_session").expect(200, "2 after 2");
      visits.http().get("/per_session").expect(200, "1 after 1");

      ana.get("/stateful").expect(200, "1 after 1");
      ana.get("/stateful").expect(200, "1 after 1");

      ana.get("/single").expect(200, "1 after 1");
      ana.get("/single").expect(200, "2 after 2");
    }
  }
}
