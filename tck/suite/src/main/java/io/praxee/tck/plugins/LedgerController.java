package io.praxee.tck.plugins;

import io.praxee.Default;
import io.praxee.Exchange;
import io.praxee.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows what the plugins gave it. */
@ApplicationScoped
public class LedgerController implements Ledger {
  @Settings("ledger")
  public record Own(
      @Default("20") @Max(100) int pageSize, Optional<URI> mirror, @Size(min = 8) String apiKey) {}

  @Inject Exchange exchange;
  @Inject Journal journal;
  @Inject Own own;
  @Inject Tenancy.Options tenancy;
  @Inject Provider<Map<String, Banner.Options>> banners;

  @Override
  public String book(String tenant, Entry entry) {
    if (entry.text().equals("too much")) {
      throw new ArithmeticException();
    }
    return "%s=%s by %s at %d"
        .formatted(
            tenant,
            exchange.get(Tenancy.TENANT).orElseThrow(),
            exchange.action().get(Tenancy.OWNER).orElseThrow(),
            exchange.action().get(Tenancy.COST).orElseThrow());
  }

  @Override
  public Entry echo(Entry entry) {
    return entry;
  }

  @Override
  public int place(Extras.Shelf shelf) {
    return shelf.place();
  }

  @Override
  public List<String> boot() {
    return journal.boot();
  }

  @Override
  public List<String> events() {
    return journal.takeEvents();
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(
        "own", own.toString(), "tenancy", tenancy.toString(), "banners", banners.get().toString());
  }

  @Override
  public String taken() {
    return "application";
  }
}
