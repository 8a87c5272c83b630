package io.praxee.tck.views.site;

import io.praxee.web.Session;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Brings the flash, and with it the CSRF tokens. */
@ApplicationScoped
public class Notices {
  @Inject Session session;

  public String visitor() {
    return session.get("visitor").orElse("nobody");
  }
}
