package io.praxee.tck.lifecycle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.After;
import io.praxee.Body;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Representation;
import io.praxee.Rescue;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** An action for each type of result. */
@Endpoint
public interface Results {
  @Representation("application/vnd.acme.point")
  record Point(int x, int y) {}

  @Route("GET /value")
  Point value();

  @Route("GET /list")
  List<Point> list();

  @Route("GET /optional/{present}")
  Optional<Point> optional(boolean present);

  @Route("POST /created")
  @Status(201)
  Reply<Point> created();

  @Route("POST /status")
  @Status(202)
  Point status();

  @Route("GET /text")
  String text();

  @Route("GET /csv")
  String csv();

  @Route("GET /bytes")
  byte[] bytes();

  @Route("GET /stream")
  Body stream();

  @Route("GET /closed")
  String closed();

  @Route("DELETE /nothing")
  void nothing();

  @Route("GET /filled")
  void filled();

  @Route("GET /response")
  @Responds(203)
  Response response();

  @Route("GET /null")
  Point nothingAtAll();

  @Route("GET /later/{outcome}")
  @Responds(409)
  CompletionStage<Reply<Point>> later(String outcome);

  @Route("GET /moved")
  @Status(303)
  Reply<Void> moved();

  @Route("GET /header")
  Reply<String> header(String value);

  @Route("GET /bodiless/{status}/{kind}")
  @Responds(204)
  @Responds(205)
  @Responds(304)
  Reply<Object> bodiless(int status, String kind);

  @Route("GET /bodiless/{status}/response")
  @Responds(204)
  @Responds(205)
  @Responds(304)
  Response bodilessResponse(int status);

  @Route("GET /problem")
  @Responds(409)
  Reply<Point> problem();

  @ApplicationScoped
  class Controller implements Results {
    private static final Point POINT = new Point(1, 2);
    private final AtomicInteger closed = new AtomicInteger();
    @Inject Exchange exchange;

    @After(only = "later")
    void afterLater() {
      Script.note(exchange, "after");
    }

    @Rescue(ArithmeticException.class)
    Reply<?> conflict() {
      return Reply.conflict();
    }

    @Override
    public Point value() {
      return POINT;
    }

    @Override
    public List<Point> list() {
      return List.of(POINT);
    }

    @Override
    public Optional<Point> optional(boolean present) {
      return present ? Optional.of(POINT) : Optional.empty();
    }

    @Override
    public Reply<Point> created() {
      return Reply.created(POINT)
          .location(exchange.hrefs().to(Results.class, Results::value))
          .header("X-One", "1")
          .mediaType("application/json");
    }

    @Override
    public Point status() {
      return POINT;
    }

    @Override
    public String text() {
      return "Grüße";
    }

    @Override
    public String csv() {
      exchange.response().header("X-Total", "3").mediaType("text/csv");
      return "a,b,c";
    }

    @Override
    public byte[] bytes() {
      return new byte[] {0, -1};
    }

    @Override
    public Body stream() {
      exchange.onClose(closed::incrementAndGet);
      return out -> out.write(exchange.action().name().getBytes(UTF_8));
    }

    @Override
    public String closed() {
      return closed.toString();
    }

    @Override
    public void nothing() {}

    @Override
    public void filled() {
      exchange.response().header("X-One", "1").body(POINT);
    }

    @Override
    public Response response() {
      return Response.status(203).header("X-One", "1").entity(Map.of("x", 1)).build();
    }

    @Override
    @SuppressWarnings("NullAway")
    public Point nothingAtAll() {
      return null;
    }

    @Override
    public CompletionStage<Reply<Point>> later(String outcome) {
      return switch (outcome) {
        case "now" -> CompletableFuture.completedFuture(Reply.ok(POINT));
        case "never" -> new CompletableFuture<>();
        default ->
            CompletableFuture.supplyAsync(
                () -> Reply.ok(new Point(1, 2 / Integer.parseInt(outcome))),
                CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS));
      };
    }

    @Override
    public Reply<Void> moved() {
      return Reply.seeOther(URI.create("value"));
    }

    @Override
    public Reply<String> header(String value) {
      return Reply.ok("").header("X-Echo", value);
    }

    @Override
    public Reply<Object> bodiless(int status, String kind) {
      Object body =
          switch (kind) {
            case "text" -> "unsent";
            case "stream" -> (Body) out -> out.write("unsent".getBytes(UTF_8));
            default -> List.of("unsent");
          };
      return Reply.of(status, body).header("X-One", "1");
    }

    @Override
    public Response bodilessResponse(int status) {
      return Response.status(status).header("X-One", "1").entity("unsent").build();
    }

    @Override
    public Reply<Point> problem() {
      return Reply.problem(
          Problem.of(409, "Taken.")
              .type(URI.create("https://example.org/taken"))
              .with("by", List.of(7)));
    }
  }
}
