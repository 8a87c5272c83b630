package io.praxee.tck.packaging;

import io.praxee.Endpoint;
import io.praxee.Hrefs;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** One endpoint under two applications that list their classes. */
public final class Clocks {
  private Clocks() {}

  @ApplicationPath("/public")
  public static class Public extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Welcome.class, Stamp.class);
    }
  }

  @ApplicationPath("/internal/admin")
  public static class Admin extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Status.class);
    }
  }

  @Endpoint
  public interface Hours {
    @Route("GET /{hour}")
    String show(@Max(23) int hour);
  }

  @ApplicationScoped
  public static class HoursController implements Hours {
    @Inject Hrefs hrefs;

    @Override
    public String show(int hour) {
      return hrefs.canonical(Hours.class, hour + 1).toString();
    }
  }

  @Path("/welcome")
  public static class Welcome {
    @GET
    public String get() {
      return "welcome";
    }
  }

  @Path("/status")
  public static class Status {
    @GET
    public String get() {
      return "up";
    }
  }

  public static class Stamp implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      response.getHeaders().add("X-Stamp", "public");
    }
  }
}
