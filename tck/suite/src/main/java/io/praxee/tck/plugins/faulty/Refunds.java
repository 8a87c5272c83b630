package io.praxee.tck.plugins.faulty;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.tck.plugins.Tenancy;

/** Misuses a plugin's annotation, and has no controller. */
@Endpoint
public interface Refunds {
  @Route("POST /")
  @Tenancy.PerTenant(cost = -1)
  void create();
}
