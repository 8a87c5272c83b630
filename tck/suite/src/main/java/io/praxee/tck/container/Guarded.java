package io.praxee.tck.container;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.annotation.Priority;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** Role annotations on a contract and on a controller, with the caller set by a filter. */
public final class Guarded {
  private Guarded() {}

  public record Deposit(int amount) {}

  @Endpoint
  @RolesAllowed("clerk")
  public interface Vault {
    @Route("POST /")
    String deposit(@Payload Deposit deposit);

    @Route("GET /hours")
    @PermitAll
    String hours();

    @Route("GET /audit")
    @RolesAllowed({"auditor", "director"})
    String audit();

    @Route("GET /key")
    @DenyAll
    String key();
  }

  @ApplicationScoped
  public static class VaultController implements Vault {
    @Inject Exchange exchange;

    @Override
    public String deposit(Deposit deposit) {
      return exchange.request().principal().orElseThrow().getName() + " paid " + deposit.amount();
    }

    @Override
    public String hours() {
      return "nine to five";
    }

    @Override
    public String audit() {
      return "director: " + exchange.request().hasRole("director");
    }

    @Override
    public String key() {
      return "the key";
    }
  }

  @Endpoint
  public interface Office {
    @Route("GET /desk")
    String desk();

    @Route("GET /lobby")
    String lobby();
  }

  @ApplicationScoped
  @RolesAllowed("clerk")
  public static class OfficeController implements Office {
    @Override
    public String desk() {
      return "desk";
    }

    @Override
    @PermitAll
    public String lobby() {
      return "lobby";
    }
  }

  /** Takes the caller's one role from a header. */
  @Provider
  @Priority(Priorities.AUTHENTICATION)
  public static class Badges implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
      String role = request.getHeaderString("X-Role");
      if (role != null) {
        request.setSecurityContext(new Badge(role));
      }
    }
  }

  private record Badge(String role) implements SecurityContext {
    @Override
    public Principal getUserPrincipal() {
      return () -> "the " + role;
    }

    @Override
    public boolean isUserInRole(String wanted) {
      return role.equals(wanted);
    }

    @Override
    public boolean isSecure() {
      return false;
    }

    @Override
    public String getAuthenticationScheme() {
      return "badge";
    }
  }
}
