package io.praxee.testing;

import io.praxee.Converter;
import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.time.Clock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** An application with things to replace. The tests name its classes, as it has no archive. */
final class Shop {
  private Shop() {}

  @ApplicationPath("/api/*")
  public static class Root extends Application {}

  record Code(int number) {}

  @ApplicationScoped
  static class Codes implements Converter<Code> {
    @Override
    public Code parse(String text) {
      return new Code(Integer.parseInt(text.substring(1)));
    }

    @Override
    public String format(Code code) {
      return "c" + code.number();
    }
  }

  @Endpoint
  public interface Orders {
    @Route("POST /{code}")
    String place(Code code);
  }

  @ApplicationScoped
  public static class OrdersController implements Orders {
    @Inject Mail mail;
    @Inject Clock clock;

    @Inject
    @ConfigProperty(name = "shop.currency", defaultValue = "USD")
    String currency;

    @Override
    public String place(Code code) {
      mail.send("Order " + code.number());
      return currency + " " + clock.instant();
    }
  }

  @ApplicationScoped
  static class Mail {
    void send(String text) {
      throw new IllegalStateException("A test has sent real mail.");
    }

    void announce(@Observes Code code) {
      send("Announced");
    }
  }

  @ApplicationScoped
  static class Clocks {
    @Produces
    Clock clock() {
      return Clock.systemUTC();
    }
  }
}
