package io.praxee.tck.microprofile;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.auth.LoginConfig;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** An application whose callers the server authenticates by their tokens. */
public final class Payroll {
  private Payroll() {}

  @ApplicationPath("/")
  @ApplicationScoped
  @LoginConfig(authMethod = "MP-JWT")
  public static class Root extends Application {}

  @Endpoint
  public interface Salaries {
    @Route("GET /mine")
    @RolesAllowed("staff")
    String mine();

    @Route("GET /all")
    String all();

    @Route("GET /payday")
    @PermitAll
    String payday();
  }

  @RequestScoped
  public static class SalariesController implements Salaries {
    @Inject JsonWebToken token;
    @Inject Exchange exchange;

    @Override
    public String mine() {
      return exchange.request().principal().orElseThrow().getName() + " by " + token.getIssuer();
    }

    @Override
    @RolesAllowed("boss")
    public String all() {
      return "all";
    }

    @Override
    public String payday() {
      return "Friday";
    }
  }
}
