package io.praxee.tck.openapi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** A plain resource, which only the server's own document lists. */
@Path("/opening-hours")
@ApplicationScoped
public class OpeningHours {
  @GET
  public String today() {
    return "9-17";
  }
}
