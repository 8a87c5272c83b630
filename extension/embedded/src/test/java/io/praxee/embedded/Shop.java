package io.praxee.embedded;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.glassfish.jersey.server.ContainerRequest;

/** The applications that the tests start. */
public final class Shop {
  private Shop() {}

  /** Holds requests until a test lets them go. */
  @ApplicationScoped
  public static class Gate {
    private final CompletableFuture<Void> reached = new CompletableFuture<>();
    private final CompletableFuture<String> opened = new CompletableFuture<>();
    private final CompletableFuture<Void> destroyed = new CompletableFuture<>();
    private final String name = UUID.randomUUID().toString();

    CompletableFuture<Void> reached() {
      return reached;
    }

    CompletableFuture<String> opened() {
      return opened;
    }

    CompletableFuture<Void> destroyed() {
      return destroyed;
    }

    String name() {
      return name;
    }

    @PreDestroy
    void destroy() {
      destroyed.complete(null);
    }
  }

  @Path("till")
  @RequestScoped
  public static class Till {
    @Inject Gate gate;

    @GET
    public String identity() {
      return CDI.current().select(Gate.class).get().name()
          + " "
          + ConfigProvider.getConfig().getOptionalValue("town", String.class).orElse("nowhere");
    }

    @POST
    public String echo(String body) {
      return body;
    }

    @GET
    @Path("blocking")
    public String blocking() throws Exception {
      gate.reached().complete(null);
      return gate.opened().get(30, TimeUnit.SECONDS);
    }

    @GET
    @Path("suspended")
    public void suspended(@Suspended AsyncResponse response) {
      gate.opened().thenAccept(response::resume);
      gate.reached().complete(null);
    }

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void events(@Context SseEventSink sink, @Context Sse sse) {
      sink.send(sse.newEvent("opened"));
    }

    @GET
    @Path("facts/{any:.*}")
    public String facts(@Context ContainerRequest request) {
      return Stream.of("rawPath", "rawQuery", "contextPath", "remoteAddress")
          .map(name -> String.valueOf(request.getProperty("io.praxee." + name)))
          .collect(Collectors.joining(" "));
    }

    @GET
    @Path("broken")
    public String broken() {
      throw new IllegalStateException("secret cause");
    }
  }

  @Path("yard")
  public static class Yard {
    @GET
    public String show() {
      return "yard";
    }
  }

  @ApplicationPath("all")
  public static class Everything extends Application {}

  @ApplicationPath("/all/some/*")
  public static class OnlyTheYard extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Yard.class);
    }
  }

  /** Serves after returning, and opens the gate a moment after the JVM is told to exit. */
  public static void main(String[] arguments) {
    EmbeddedServer server = builder().start();
    Gate gate = server.beans().select(Gate.class).get();
    CompletableFuture<String> opened = gate.opened();
    gate.destroyed().thenRun(() -> System.out.println("destroyed"));
    gate.reached().thenRun(() -> System.out.println("reached"));
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> opened.completeOnTimeout("served", 300, TimeUnit.MILLISECONDS).join()));
    System.out.println(server.uri());
  }

  static EmbeddedServer.Builder builder() {
    return EmbeddedServer.builder()
        .classes(Gate.class, Till.class, Yard.class)
        .property("praxee.server.port", "0");
  }
}
