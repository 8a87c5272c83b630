package io.praxee.tck.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Ear;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.util.List;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class EarTest extends TckTest {
  private final WebArchive first =
      War.of(Shop.class)
          .property("shop.name", "Ana")
          .property("praxee.mode", "development")
          .module("openapi")
          .build();
  private final WebArchive second =
      War.of(Depot.class).property("depot.name", "Bo").module("openapi").build();

  @ParameterizedTest(name = "in the lib of the EAR: {0}")
  @EnumSource(names = {"NOTHING", "PRAXEE"})
  @Tag("rule:ear-wars")
  void eachWarHasItsOwnRoutesBeansAndSettings(Ear.Lib lib) {
    require(Server.Capability.EARS);
    try (Deployed ear = server.deploy(new Ear(lib.name(), List.of(first, second), lib))) {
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
  @Tag("rule:ear-stereotype")
  void aCallbackBeanIsNeverOverlookedInSilence() {
    require(Server.Capability.EARS);
    WebArchive war = War.of(Depot.class, Doorman.class).property("depot.name", "Bo").build();
    try (Deployed ear = server.deploy(new Ear("stereotype", List.of(war), Ear.Lib.NOTHING))) {
      Ear.http(ear, war).get("/about").expectHeader("X-Doorman", "here");
    } catch (Server.Refusal refusal) {
      assertThat(refusal)
          .hasMessageContainingAll(Doorman.class.getName(), "Add @ApplicationScoped");
    }
  }

  @Test
  @Tag("rule:ear-plugins")
  void twoWarsCannotShareAPlugin() {
    require(Server.Capability.EARS);
    assertThatThrownBy(
            () ->
                server
                    .deploy(new Ear("plugins", List.of(first, second), Ear.Lib.PRAXEE_AND_PLUGINS))
                    .close())
        .isInstanceOf(Server.Refusal.class)
        .hasMessageContainingAll("DocsPlugin", "into the WEB-INF/lib");
  }
}
