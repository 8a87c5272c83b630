package io.praxee.tck.packaging;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotBlank;

/** An application to deploy over and over. */
public final class Reception {
  private Reception() {}

  /** Its constant lives as long as the class loader. */
  public enum Mark {
    HERE
  }

  public record Visit(@NotBlank String name) {}

  public record Receipt(String name, Mark mark) {}

  @Endpoint
  public interface Visits {
    @Route("POST /")
    Receipt create(@Payload Visit visit);
  }

  @ApplicationScoped
  public static class VisitsController implements Visits {
    @Inject Exchange exchange;

    @Override
    @Transactional
    public Receipt create(Visit visit) {
      exchange.response().addHeader("X-Visitor", visit.name());
      return new Receipt(visit.name(), Mark.HERE);
    }
  }
}
