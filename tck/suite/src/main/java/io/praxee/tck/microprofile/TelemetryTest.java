package io.praxee.tck.microprofile;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:telemetry-routes")
public class TelemetryTest extends TckTest {
  @Test
  void aSpanIsNamedByTheRouteAndNotByThePath() {
    require(Server.Capability.TELEMETRY);
    try (Deployed traced =
        deploy(
            War.of(Traced.class)
                .property("otel.sdk.disabled", "false")
                .property("otel.traces.exporter", "none")
                .property("otel.metrics.exporter", "none")
                .property("otel.logs.exporter", "none"))) {
      Http orders = traced.http();
      orders.get("/orders/17/lines/4").expect(204);
      assertNamed(orders, "GET", "/orders/{orderId}/lines/{number}");
      orders.delete("/orders/17").expect(204);
      assertNamed(orders, "DELETE", "/orders/{orderId}");
    }
  }

  private static void assertNamed(Http orders, String verb, String route) {
    assertThat(orders.get("/last-span").expect(200).text())
        .contains(
            "name=" + verb + " " + orders.contextPath() + route + ",",
            "http.route=" + orders.contextPath() + route);
  }
}
