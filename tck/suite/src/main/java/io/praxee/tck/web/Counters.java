package io.praxee.tck.web;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.web.Cookies;
import io.praxee.web.CsrfProtection;
import io.praxee.web.Session;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** An API whose controller does not inject the session. */
@Endpoint
public interface Counters {
  @Route("POST /")
  String count();

  @Route("POST /guarded")
  @CsrfProtection
  String guarded();

  @Route("POST /mine")
  String mine();

  @Route("POST /remembered")
  String remembered();

  /** Stands between the controller and the cookies. */
  @ApplicationScoped
  class CurrentUser {
    @Inject Session session;
    @Inject @Cookies.Signed Cookies signed;

    String name() {
      return session.get("user").orElse("nobody");
    }

    String remembered() {
      return signed.get("user").orElse("nobody");
    }
  }

  @ApplicationScoped
  class Controller implements Counters {
    @Inject CurrentUser user;

    @Override
    public String count() {
      return "counted";
    }

    @Override
    public String guarded() {
      return count();
    }

    @Override
    public String mine() {
      try {
        return user.name();
      } catch (RuntimeException e) {
        return "swallowed";
      }
    }

    @Override
    public String remembered() {
      return user.remembered();
    }
  }
}
