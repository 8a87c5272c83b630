package io.praxee.tck.packaging;

import io.praxee.ApplicationWide;
import io.praxee.Before;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.Route;
import io.praxee.Settings;
import io.praxee.model.Contract;
import io.praxee.model.EndpointModel;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** One WAR of an EAR. It has a route in common with {@link Depot}. */
public final class Shop {
  private Shop() {}

  @ApplicationPath("/")
  public static class Root extends Application {}

  @Settings("shop")
  public record Owner(String name) {}

  @Endpoint(prefix = "/")
  public interface Counter {
    @Route("GET /about")
    String about();

    @Route("GET /prices/{id}")
    String show(@Min(1) int id);
  }

  @ApplicationScoped
  public static class CounterController implements Counter {
    @Inject Owner owner;
    @Inject Mode mode;
    @Inject Contract contract;
    @Inject Hrefs hrefs;
    @Inject Exchange exchange;

    @Override
    public String about() {
      return owner.name()
          + " "
          + mode
          + " "
          + contract.endpoints().stream()
              .map(EndpointModel::name)
              .filter(Set.of("Counter", "Gate")::contains)
              .toList();
    }

    @Override
    @Transactional
    public String show(int id) {
      return exchange.action().name() + " " + hrefs.canonical(Counter.class, id);
    }
  }

  @ApplicationWide
  @ApplicationScoped
  public static class Sign {
    @Before
    void hang(Exchange exchange) {
      exchange.response().addHeader("X-Sign", "shop");
    }
  }
}
