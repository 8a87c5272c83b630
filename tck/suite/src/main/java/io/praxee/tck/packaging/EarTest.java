package io.praxee.tck.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Ear;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.util.List;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class EarTest extends TckTest {
  @ParameterizedTest(name = "Praxee in the lib of the EAR: {0}")
  @ValueSource(booleans = {false, true})
  void eachWarHasItsOwnRoutesBeansAndSettings(boolean shared) {
    require(Server.Capability.EARS);
    WebArchive first =
        War.of(Shop.class)
            .property("shop.name", "Ana")
            .property("praxee.mode", "development")
            .module("openapi")
            .build();
    WebArchive second = War.of(Depot.class).property("depot.name", "Bo").module("openapi").build();

    try (Deployed ear =
        server.deploy(new Ear(shared ? "shared" : "apart", List.of(first, second), shared))) {
      Http shop = Ear.http(ear, first);
      Http depot = Ear.http(ear, second);
      shop.get("/about").expect(200, "Ana DEVELOPMENT [Counter]").expectHeader("X-Sign", "shop");
      depot.get("/about").expect(200, "Bo PRODUCTION [Gate]").expectHeader("X-Sign", "depot");
      shop.get("/prices/1").expect(200, "show " + shop.contextPath() + "/prices/1");
      depot.get("/crates/2").expect(200, "show " + depot.contextPath() + "/crates/2");
      shop.get("/prices/0").expectProblem(400);
      depot.get("/crates/0").expectProblem(400);
      shop.get("/crates/2").expect(404);
      depot.get("/prices/1").expect(404);
      assertThat(shop.get("/docs/openapi.json").expect(200).text())
          .contains("/prices")
          .doesNotContain("/crates");
      assertThat(depot.get("/docs/openapi.json").expect(200).text())
          .contains("/crates")
          .doesNotContain("/prices");
      assertThat(ear.log()).filteredOn(LogEntry::fromPraxee).noneMatch(LogEntry::isTrouble);
    }
  }

  @Test
  void aCallbackBeanIsNeverOverlookedInSilence() {
    require(Server.Capability.EARS);
    WebArchive war = War.of(Depot.class, Doorman.class).property("depot.name", "Bo").build();
    try (Deployed ear = server.deploy(new Ear("stereotype", List.of(war), false))) {
      Ear.http(ear, war).get("/about").expectHeader("X-Doorman", "here");
    } catch (Server.Refusal refusal) {
      assertThat(refusal)
          .hasMessageContainingAll(Doorman.class.getName(), "Add @ApplicationScoped");
    }
  }
}
