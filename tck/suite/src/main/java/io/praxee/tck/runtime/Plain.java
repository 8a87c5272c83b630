package io.praxee.tck.runtime;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** An application that uses nothing of Praxee. */
public final class Plain {
  private Plain() {}

  @HttpMethod("LINK")
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD})
  public @interface Link {}

  public record Note(String text, int stars) {}

  @Path("plain")
  @RequestScoped
  @Produces("text/plain;charset=UTF-8")
  public static class Resource {
    @Inject
    @ConfigProperty(name = "greeting")
    String greeting;

    @GET
    public String greet() {
      System.getLogger("tck.plain")
          .log(
              System.Logger.Level.WARNING,
              "first line\nsecond line",
              new IllegalStateException("on purpose"));
      return greeting;
    }

    @Link
    public String link(String body) {
      return "linked " + body;
    }

    @POST
    @Consumes("application/json")
    @Produces("application/json")
    public Note promote(Note note) {
      return new Note(note.text(), note.stars() + 1);
    }

    @GET
    @Path("names/{name}")
    public String name(@PathParam("name") String name) {
      return name;
    }

    @GET
    @Path("refused")
    public String refuse() {
      throw new UnsupportedOperationException();
    }

    @GET
    @Path("later")
    public void later(@Suspended AsyncResponse response) {
      CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS)
          .execute(() -> response.resume("later"));
    }

    @GET
    @Path("events")
    @Produces("text/event-stream")
    public void events(@Context SseEventSink sink, @Context Sse sse) {
      var unused =
          sink.send(sse.newEvent("one"))
              .thenComposeAsync(sent -> sink.send(sse.newEvent("two")))
              .thenRun(sink::close);
    }
  }

  @Provider
  public static class Stamp implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      response.getHeaders().add("X-Stamp", "filtered");
    }
  }

  @Provider
  public static class Refusals implements ExceptionMapper<UnsupportedOperationException> {
    @Override
    public Response toResponse(UnsupportedOperationException exception) {
      return Response.status(409).entity("mapped").type("text/plain").build();
    }
  }
}
