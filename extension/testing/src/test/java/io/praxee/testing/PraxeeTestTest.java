package io.praxee.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.client.Client;
import io.praxee.embedded.EmbeddedServer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.io.TempDir;

@PraxeeTest(
    beans = {
      Shop.Root.class,
      Shop.Codes.class,
      Shop.OrdersController.class,
      PraxeeTestTest.RecordedMail.class
    },
    properties = "shop.currency = EUR=€")
class PraxeeTestTest {
  @TestBean static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

  @Inject RecordedMail mail;
  @Inject Shop.Orders orders;
  @Inject EmbeddedServer server;

  static class RecordedMail extends Shop.Mail {
    private final List<String> sent = new CopyOnWriteArrayList<>();

    @Override
    void send(String text) {
      sent.add(text);
    }

    List<String> sent() {
      return sent;
    }
  }

  @Test
  @Tag("rule:test-start")
  @Tag("rule:test-injection")
  void anEndpointIsAClientOfTheStartedApplication(Shop.Orders parameter, Client client) {
    assertThat(parameter.place(new Shop.Code(7))).isEqualTo("EUR=€ 1970-01-01T00:00:00Z");
    assertThat(mail.sent()).contains("Order 7");
    assertThat(orders).isNotInstanceOf(Shop.OrdersController.class);
    assertThat(client.root()).isEqualTo(server.uri().resolve("api")).hasHost("127.0.0.1");
    assertThat(client.root().getPort()).isNotEqualTo(8080);
  }

  @Test
  @Tag("rule:test-injection")
  void theTestsThreadSeesTheApplicationsConfiguration() {
    assertThat(ConfigProvider.getConfig().getValue("shop.currency", String.class))
        .isEqualTo("EUR=€");
  }

  @Nested
  class Inside {
    @Test
    @Tag("rule:test-sharing")
    void aNestedClassSharesTheApplication(EmbeddedServer own) {
      assertThat(own).isSameAs(server);
    }
  }

  @Test
  @Tag("rule:test-replacements")
  void theApplicationsOwnBeansGiveWay() {
    Description description =
        new Description(
            Set.of(),
            Set.of(RecordedMail.class, Fake.class),
            Set.of(fieldOf(PraxeeTestTest.class, "CLOCK")),
            Map.of(),
            getClass().getClassLoader());
    try (EmbeddedServer replaced =
        EmbeddedServer.builder()
            .classes(
                Shop.Mail.class,
                Shop.Clocks.class,
                Shop.Codes.class,
                Shop.OrdersController.class,
                RecordedMail.class,
                Fake.class)
            .extension(new Replacements(description))
            .property("praxee.server.port", "0")
            .start()) {
      replaced.beans().select(BeanManager.class).get().getEvent().fire(new Shop.Code(1));

      assertThat(replaced.beans().select(RecordedMail.class).get().sent())
          .containsExactly("Announced");
      assertThat(replaced.beans().select(Clock.class).get()).isSameAs(CLOCK);
      assertThat(
              Client.of(replaced.uri())
                  .converter(Shop.Code.class, new Shop.Codes())
                  .endpoint(Shop.Orders.class)
                  .place(new Shop.Code(1)))
          .isEqualTo("Fake");
    }
  }

  @ApplicationScoped
  public static class Fake implements Shop.Orders {
    @Override
    public String place(Shop.Code code) {
      return "Fake";
    }
  }

  @Test
  @Tag("rule:test-sharing")
  void equalDescriptionsAreOneApplication() {
    @PraxeeTest(properties = {"a=1", "b=2"})
    class One {}
    @PraxeeTest(properties = {"b=2", "a=1"})
    class Same {}
    @PraxeeTest(properties = {"a=1", "b=3"})
    class Other {}

    assertThat(described(One.class))
        .isEqualTo(described(Same.class))
        .isNotEqualTo(described(Other.class));
  }

  @Test
  @Tag("rule:test-start")
  void theMainClassesAreFoundBesideTheTests(@TempDir Path project) throws IOException {
    Map<String, String> layouts =
        Map.of(
            "target/test-classes",
            "target/classes",
            "build/classes/java/test",
            "build/classes/java/main",
            "out/test/shop",
            "out/production/shop");
    for (Map.Entry<String, String> layout : layouts.entrySet()) {
      assertThat(Description.mainBeside(project.resolve(layout.getKey()))).isEmpty();
      Path main = Files.createDirectories(project.resolve(layout.getValue()));
      assertThat(Description.mainBeside(project.resolve(layout.getKey()))).contains(main);
    }
  }

  @Test
  @Tag("rule:test-replacements")
  void mistakesNameTheirRemedy() {
    @PraxeeTest(properties = "a")
    class NoValue {}
    @PraxeeTest
    class NotStatic {
      @TestBean final Clock clock = CLOCK;
    }
    @PraxeeTest(beans = Shop.class)
    class NoScope {}

    assertThatThrownBy(() -> described(NoValue.class))
        .isInstanceOf(ExtensionConfigurationException.class)
        .hasMessageContaining("key=value");
    assertThatThrownBy(() -> described(NotStatic.class)).hasMessageContaining("Make it static");
    assertThatThrownBy(() -> new TestApplication(described(NoScope.class)))
        .hasMessageContaining("Give it a scope");
  }

  private static Description described(Class<?> test) {
    return Description.of(test, test.getAnnotation(PraxeeTest.class));
  }

  private static Field fieldOf(Class<?> owner, String name) {
    return Stream.of(owner.getDeclaredFields())
        .filter(field -> field.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
