package io.praxee.tck.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.plugins.faulty.Egg;
import io.praxee.tck.plugins.faulty.Hen;
import io.praxee.tck.plugins.faulty.Refunds;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.TckTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How plugins stop a deployment, and stop with it. */
public class PluginDeploymentTest extends TckTest {
  @Test
  @Tag("rule:config-refused")
  @Tag("rule:plugin-order")
  void badSettingsAndCyclesAreReportedTogetherWithoutSecrets() {
    String failure =
        failureOf(
            PluginsTest.application()
                .add(Hen.class, Egg.class)
                .property("ledger.page-size", "1.5")
                .property("ledger.api-key", "hunter2")
                .property("praxee.plugins", "top=banner, baner, again=tenancy")
                .property("praxee.top.text", "far too long")
                .property("praxee.dormant.enabled", "true"));

    assertThat(failure)
        .containsPattern("ledger.page-size: \"1.5\" from .+ is refused: expected a whole number")
        .contains("ledger.api-key: \"******\" from")
        .doesNotContain("hunter2")
        .containsPattern("praxee.top.text: \"far too long\" from .+ \\(What the banner says.\\)")
        .contains("praxee.dormant.server: no source sets it", "PRAXEE_DORMANT_SERVER")
        .contains("no plugin is named \"baner\". Did you mean \"banner\"?")
        .contains("Plugin tenancy: it can be used only once")
        .contains("cycle: egg -> hen -> egg");
  }

  @Test
  @Tag("rule:plugin-checks")
  void aPluginsChecksAreReportedWithTheContractsMistakes() {
    String failure =
        failureOf(
            PluginsTest.application()
                .add(Refunds.class)
                .property("praxee.dormant.enabled", "true")
                .property("praxee.dormant.server", "urn:nowhere"));

    assertThat(failure)
        .contains("Plugin dormant: it cannot reach urn:nowhere.")
        .contains("Refunds.create: its cost is negative.")
        .contains("Refunds: no bean implements this endpoint.");
  }

  @Test
  @Tag("rule:plugin-shutdown")
  @Tag("rule:server-timing")
  void productionShowsNoTimingsAndPluginsStopInReverseOrder() {
    Deployed application = deploy(PluginsTest.application());
    try (application) {
      application.http().get("/probes/ready").expect(200).expectHeader("Server-Timing", null);
    }

    assertThat(
            application.log().stream()
                .filter(entry -> entry.logger().equals("tck"))
                .map(entry -> entry.text().strip()))
        .containsExactly("Stopped banner plain.", "Stopped banner hello.", "Stopped tenancy.");
  }
}
