package io.praxee.cdi.internal.rest;

import io.praxee.Body;
import io.praxee.Reply;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.lifecycle.Pipeline;
import io.praxee.core.internal.lifecycle.Server;
import io.praxee.core.internal.routing.Router;
import io.praxee.core.internal.routing.Routing;
import io.praxee.model.EndpointModel;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request on its way through the server, from the router's decision to the response. */
public final class RoutedCall {
  static final String PROPERTY = RoutedCall.class.getName();

  private enum Matched {
    NOTHING,
    GENERATED,
    PLAIN
  }

  private final Deployment deployment;
  private final Server server;
  private final RestRequest request;
  private final @Nullable Routing routing;
  private final @Nullable RestVisit visit;
  private Matched matched = Matched.NOTHING;
  private boolean answered;
  private boolean live;
  private volatile @Nullable ActiveExchange open;

  RoutedCall(
      Deployment deployment,
      Server server,
      RestRequest request,
      @Nullable Routing routing,
      @Nullable RestVisit visit) {
    this.visit = visit;
    this.deployment = deployment;
    this.server = server;
    this.request = request;
    this.routing = routing;
  }

  RestRequest request() {
    return request;
  }

  void matched(boolean generated) {
    matched = generated ? Matched.GENERATED : Matched.PLAIN;
    request.undisguise();
  }

  boolean isOurs() {
    return matched == Matched.GENERATED
        || (matched == Matched.NOTHING && (routing != null || answered));
  }

  boolean isUnanswered() {
    return matched == Matched.NOTHING && !answered;
  }

  /**
   * Runs the stages, or answers for the router if the server's looser templates let the request
   * through.
   */
  public CompletableFuture<Response> serve(Callable<?> innerStages) throws IOException {
    if (!(routing instanceof Routing.Match match)) {
      return CompletableFuture.completedFuture(answer());
    }
    Pipeline pipeline = deployment.pipeline(match.entry().action());
    ActiveExchange exchange = pipeline.open(request, match, server);
    open = exchange;
    if (visit != null) {
      visit.reached(exchange);
    }
    return pipeline
        .serve(exchange, innerStages)
        .thenApply(
            sent -> {
              if (sent.entity() == null || sent.entity() instanceof byte[]) {
                close();
              }
              return responseOf(sent, exchange);
            });
  }

  Response answer() throws IOException {
    return answerInPlaceOf(404);
  }

  /**
   * Returns the router's answer; or if it found an action but the server refused, says what is
   * likely wrong.
   */
  Response answerInPlaceOf(int serverStatus) throws IOException {
    if (routing instanceof Routing.Answer answer) {
      return answerWith(answer.reply(), answer.endpoint());
    }
    Reply<?> reply =
        serverStatus == 404 || serverStatus == 405
            ? Router.noRoute()
            : Reply.badRequest().detail("The Accept or the Content-Type header is malformed.");
    return answerWith(reply, routing == null ? null : routing.endpoint());
  }

  Response answerWith(Reply<?> reply, @Nullable EndpointModel endpoint) throws IOException {
    answered = true;
    if (visit != null) {
      visit.answered(reply);
    }
    return responseOf(deployment.encode(reply, endpoint, request), null);
  }

  void leaveGates(ContainerResponseContext response) throws IOException {
    if (visit != null) {
      if (isUnanswered() && response.getStatus() == 404 && !response.hasEntity()) {
        visit.answered(Router.noRoute());
      }
      visit.leave(response);
    }
  }

  /** Gets a streamed body ready, unless a filter has replaced it. */
  void prepareBody(ContainerResponseContext response, RestRuntime runtime) throws IOException {
    if (response.getEntity() instanceof byte[]) {
      request.expectWholeBody();
    }
    live =
        response.getEntity() instanceof StreamedBody body
            && body.prepare(response, runtime, this::close);
  }

  /** Ends the exchange now that the server has written the response, unless its body goes on. */
  void written() {
    if (!live) {
      close();
    }
  }

  List<HeaderLine> corsHeaders(Collection<String> present) {
    return deployment.cors().isOpen()
        ? deployment.cors().headersFor(request, List.copyOf(present))
        : List.of();
  }

  void close() {
    ActiveExchange exchange = open;
    if (exchange != null) {
      open = null;
      during(exchange, exchange::close);
    }
  }

  private Response responseOf(ServerResponse sent, @Nullable ActiveExchange exchange) {
    Response.ResponseBuilder response = Response.status(sent.status());
    for (HeaderLine line : sent.headers()) {
      response.header(
          line.name(), line.is("Content-Type") ? ContentTypes.parsed(line.value()) : line.value());
    }
    Object entity = sent.entity();
    if (entity instanceof Body body && exchange != null) {
      entity =
          new StreamedBody(
              body,
              work -> during(exchange, work),
              failure -> failed(exchange, failure),
              request::cutConnection);
    } else if (entity instanceof ForeignEntity foreign) {
      entity = foreign.value();
    }
    return response.entity(entity).build();
  }

  private Response failed(ActiveExchange exchange, Exception failure) {
    return responseOf(exchange.pipeline().failWhileSending(exchange, failure), null);
  }

  private void during(ActiveExchange exchange, Runnable work) {
    deployment
        .facilities()
        .current()
        .during(
            exchange,
            () -> {
              work.run();
              return exchange;
            });
  }
}
