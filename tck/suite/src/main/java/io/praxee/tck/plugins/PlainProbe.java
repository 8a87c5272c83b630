package io.praxee.tck.plugins;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** A plain resource where a plugin also has a route. */
@Path("/probes/plain")
@ApplicationScoped
public class PlainProbe {
  @GET
  public String plain() {
    return "resource";
  }
}
