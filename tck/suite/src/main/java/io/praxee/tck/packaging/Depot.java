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

/** The other WAR of the EAR. */
public final class Depot {
  private Depot() {}

  @ApplicationPath("/")
  public static class Root extends Application {}

  @Settings("depot")
  public record Keeper(String name) {}

  @Endpoint(prefix = "/")
  public interface Gate {
    @Route("GET /about")
    String about();

    @Route("GET /crates/{id}")
    String show(@Min(1) int id);
  }

  @ApplicationScoped
  public static class GateController implements Gate {
    @Inject Keeper keeper;
    @Inject Mode mode;
    @Inject Contract contract;
    @Inject Hrefs hrefs;
    @Inject Exchange exchange;

    @Override
    public String about() {
      return keeper.name()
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
      return exchange.action().name() + " " + hrefs.canonical(Gate.class, id);
    }
  }

  @ApplicationWide
  @ApplicationScoped
  public static class Sign {
    @Before
    void hang(Exchange exchange) {
      exchange.response().addHeader("X-Sign", "depot");
    }
  }
}
