package io.praxee.tck.routing;

import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Plain Jakarta REST beside the endpoints. */
public final class Neighbours {
  private Neighbours() {}

  @Path("plain")
  @RequestScoped
  public static class PlainResource {
    @GET
    public String get() {
      return "plain";
    }
  }

  @Path("gates/plain")
  @RequestScoped
  public static class UnderAnEndpoint {
    @GET
    public String get() {
      return "under";
    }
  }

  @NameBinding
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Guarded {
    String value() default "";
  }

  @Provider
  @Guarded
  public static class Guard implements ContainerRequestFilter {
    @Context ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) {
      if (request.getHeaderString("X-Pass") == null) {
        request.abortWith(
            Response.status(403)
                .type("text/plain")
                .entity(resource.getResourceMethod().getAnnotation(Guarded.class).value())
                .build());
      }
    }
  }

  @Provider
  public static class Witness implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      if (request.getHeaderString("X-Witness") != null) {
        response
            .getHeaders()
            .add(
                "X-Seen",
                response.getStatus()
                    + " "
                    + request.getUriInfo().getRequestUri().getRawPath()
                    + " "
                    + request.getHeaderString("Accept"));
      }
    }
  }

  @Endpoint
  public interface Gates {
    @Route("GET /{id:\\d+}")
    @Guarded("contract")
    String byNumber(int id);

    @Route("GET /{name}")
    String byName(String name);

    @Route("POST /")
    String create();
  }

  @ApplicationScoped
  public static class GatesController implements Gates {
    @Override
    public String byNumber(int id) {
      return "number";
    }

    @Override
    public String byName(String name) {
      return "name";
    }

    @Override
    @Guarded("controller")
    public String create() {
      return "create";
    }
  }
}
