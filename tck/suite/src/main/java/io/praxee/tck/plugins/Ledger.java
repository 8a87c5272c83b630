package io.praxee.tck.plugins;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;

/** What the plugins apply to. */
@Endpoint
public interface Ledger {
  record Entry(@Size(max = 10) String text, Extras.Shelf shelf) {}

  @Route("POST /")
  @Tenancy.PerTenant(cost = 5)
  String book(@Tenancy.Current String tenant, @Payload Entry entry);

  @Route("POST /echo")
  Entry echo(@Payload Entry entry);

  @Route("GET /shelves/{shelf}")
  int place(Extras.Shelf shelf);

  @Route("GET /boot")
  List<String> boot();

  @Route("GET /events")
  List<String> events();

  @Route("GET /settings")
  Map<String, String> settings();

  @Route("GET //probes/taken")
  String taken();
}
