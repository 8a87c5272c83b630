package io.praxee.tck.web;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.web.Authenticate;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** HTTP authentication. */
@Endpoint
@Authenticate(value = Staff.class, realm = "Vault")
public interface Vault {
  @Route("GET /")
  String who();

  record Deposit(String user) {}

  @Route("POST /")
  String store(@Payload Deposit deposit);

  @Route("GET /admin")
  @RolesAllowed("admin")
  String admin();

  @Route("GET /open")
  @Authenticate({})
  String open();

  @Route("GET /optional")
  @Authenticate(value = Staff.class, optional = true)
  String optional();

  @Route("GET /either")
  @Authenticate(value = Staff.class, optional = true)
  @RolesAllowed("admin")
  String either();

  @Route("GET /digest")
  @Route("DELETE /digest")
  @Authenticate(value = Staff.Hashed.class, realm = "Vault")
  String digest();

  @ApplicationScoped
  class Controller implements Vault {
    @Inject Exchange exchange;

    @Override
    public String who() {
      return exchange.request().principal().map(Principal::getName).orElse("anonymous");
    }

    @Override
    public String store(Deposit deposit) {
      return who();
    }

    @Override
    public String admin() {
      return who();
    }

    @Override
    public String open() {
      return who();
    }

    @Override
    public String optional() {
      return who();
    }

    @Override
    public String either() {
      return who();
    }

    @Override
    public String digest() {
      return who();
    }
  }

  /**
   * Stands for the container's login: the header X-Login names the caller, who has the role of that
   * name.
   */
  @Provider
  @PreMatching
  class ContainerLogin implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
      String name = request.getHeaderString("X-Login");
      if (name != null) {
        request.setSecurityContext(
            new SecurityContext() {
              @Override
              public Principal getUserPrincipal() {
                return () -> name;
              }

              @Override
              public boolean isUserInRole(String role) {
                return role.equals(name);
              }

              @Override
              public boolean isSecure() {
                return false;
              }

              @Override
              public String getAuthenticationScheme() {
                return FORM_AUTH;
              }
            });
      }
    }
  }
}
