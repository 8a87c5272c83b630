package io.praxee.cdi.internal.rest;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.reply.ErrorFormat;
import io.praxee.core.internal.support.Log;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one request through the plugins' gates. Without a gate it is not made. */
final class RestVisit implements Visit {
  private final Deployment deployment;
  private final RestRequest request;
  private final RestRuntime runtime;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final List<UnaryOperator<String>> filters = new ArrayList<>(1);
  private @Nullable Origin origin;
  private @Nullable URI url;
  private @Nullable ActiveExchange exchange;
  private @Nullable Problem problem;
  private boolean left;

  RestVisit(Deployment deployment, RestRequest request, RestRuntime runtime) {
    this.deployment = deployment;
    this.request = request;
    this.runtime = runtime;
  }

  /** Returns the reply of the first gate that has one. */
  @Nullable Reply<?> enter() throws IOException {
    for (Gate gate : deployment.gates()) {
      Reply<?> reply = gate.enter(this);
      if (reply != null) {
        return reply;
      }
    }
    return null;
  }

  void reached(ActiveExchange opened) {
    exchange = opened;
    opened.inherit(values, filters);
  }

  /** Takes note of an answer that no action gave. */
  void answered(Reply<?> reply) {
    problem = problemOf(reply.status(), reply.body());
  }

  private static @Nullable Problem problemOf(int status, Optional<Object> body) {
    if (status < 400) {
      return null;
    }
    return body.orElseGet(() -> ErrorFormat.problemOf(status)) instanceof Problem stated
        ? stated
        : null;
  }

  void leave(ContainerResponseContext response) throws IOException {
    // A server runs the filters again if a later one throws.
    if (left) {
      return;
    }
    left = true;
    if (exchange != null) {
      problem = problemOf(response.getStatus(), exchange.response().body());
    }
    RestOutcome outcome =
        new RestOutcome(response, problem, exchange == null ? null : exchange.failure());
    List<Gate> gates = deployment.gates();
    for (int i = gates.size() - 1; i >= 0; i--) {
      Reply<?> reply = leave(gates.get(i), outcome);
      if (reply != null) {
        outcome.replace(
            deployment.encode(
                reply, exchange == null ? null : exchange.action().endpoint(), request),
            reply);
      }
    }
  }

  private @Nullable Reply<?> leave(Gate gate, RestOutcome outcome) {
    try {
      return gate.leave(this, outcome);
    } catch (RuntimeException e) {
      Log.PRAXEE.log(Level.SEVERE, "A plugin's gate failed.", e);
      return Reply.internalServerError()
          .detail("Something went wrong on the server. Its log has the details.");
    }
  }

  private Origin origin() {
    if (origin == null) {
      origin = deployment.facilities().proxies().originOf(request);
    }
    return origin;
  }

  @Override
  public String method() {
    return request.method();
  }

  @Override
  public URI url() {
    if (url == null) {
      url = origin().urlOf(request);
    }
    return url;
  }

  @Override
  public URI baseUrl() {
    return URI.create(origin().server() + origin().root());
  }

  @Override
  public String clientAddress() {
    return origin().clientAddress();
  }

  @Override
  public List<String> headerLines(String name) {
    return Collections.unmodifiableList(request.headerLines(name));
  }

  @Override
  public Set<String> routedVerbs() {
    return deployment.router().matching(request).stream()
        .map(match -> match.entry().route().verb())
        .collect(Collectors.toSet());
  }

  @Override
  public Map<String, String> captures() {
    if (exchange != null) {
      return exchange.request().pathValues();
    }
    Map<String, String> captures = new LinkedHashMap<>();
    deployment.router().matching(request).stream()
        .findFirst()
        .ifPresent(
            match ->
                match
                    .captures()
                    .forEach((name, texts) -> captures.put(name, String.join("/", texts))));
    return captures;
  }

  @Override
  public byte[] peek(int length) throws IOException {
    return request.peek(length);
  }

  @Override
  public void routeAs(String verb) {
    request.replaceMethod(verb);
  }

  @Override
  @SuppressWarnings("unchecked") // A value is stored only under a key of its own type.
  public <T> Optional<T> get(Key<T> key) {
    return Optional.ofNullable((T) values.get(key));
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    values.put(key, value);
  }

  @Override
  public void redactWith(UnaryOperator<String> filter) {
    filters.add(filter);
  }

  @Override
  public Optional<Exchange> exchange() {
    return Optional.ofNullable(exchange);
  }

  @Override
  public <T> Optional<T> serverObject(Class<T> type) {
    return Optional.ofNullable(runtime.contextObject(type));
  }
}
