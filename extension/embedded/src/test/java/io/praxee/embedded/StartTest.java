package io.praxee.embedded;

import static io.praxee.embedded.Wire.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTest {
  @Test
  @Tag("rule:embedded-side-by-side")
  void serversSideBySideHaveTheirOwnBeansAndConfiguration() {
    try (EmbeddedServer north = Shop.builder().property("town", "north").start();
        EmbeddedServer south = Shop.builder().property("town", "south").start()) {
      Map.of("north", north, "south", south)
          .forEach(
              (town, server) ->
                  assertThat(get(server.uri(), "/till"))
                      .isEqualTo(
                          "200 "
                              + server.beans().select(Shop.Gate.class).get().name()
                              + " "
                              + town));
    }
  }

  @Test
  @Tag("rule:embedded-rest")
  void anApplicationGetsAllResourcesUnlessItListsItsOwn() {
    try (EmbeddedServer server =
        Shop.builder().classes(Shop.Everything.class, Shop.OnlyTheYard.class).start()) {
      assertThat(get(server.uri(), "/all/till")).startsWith("200");
      assertThat(get(server.uri(), "/all/some/yard")).isEqualTo("200 yard");
      assertThat(get(server.uri(), "/all/some/till")).startsWith("404");
      assertThat(get(server.uri(), "/yard")).startsWith("404");
    }
  }

  @ParameterizedTest
  @CsvSource({"port,eighty", "port,70000", "context-path,/a b", "shutdown-grace,soon", "threads,0"})
  @Tag("rule:embedded-settings")
  void aWrongSettingIsNamed(String key, String value) {
    assertThatThrownBy(Shop.builder().property("praxee.server." + key, value)::start)
        .hasMessageContainingAll("praxee.server." + key, value);
  }

  @Test
  @Tag("rule:embedded-settings")
  void aTakenPortIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(taken.getLocalPort());
      assertThatThrownBy(Shop.builder().property("praxee.server.port", port)::start)
          .hasMessageContainingAll("127.0.0.1:" + port, "praxee.server.port");
    }
  }
}
