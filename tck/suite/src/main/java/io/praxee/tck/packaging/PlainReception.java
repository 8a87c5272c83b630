package io.praxee.tck.packaging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** What {@link Reception} is compared with, since a server can leak by itself. */
@Path("/visits")
@ApplicationScoped
public class PlainReception {
  /** Its constant lives as long as the class loader. */
  public enum Mark {
    HERE
  }

  @POST
  @Transactional
  public String create(String visit) {
    return visit + Mark.HERE;
  }
}
