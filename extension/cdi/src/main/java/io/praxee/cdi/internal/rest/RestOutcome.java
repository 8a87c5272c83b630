package io.praxee.cdi.internal.rest;

import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.reply.ResponseHead;
import io.praxee.plugin.Gate;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Jakarta REST response, as gates see it. */
final class RestOutcome implements Gate.Outcome {
  private static final List<String> ABOUT_THE_BODY =
      List.of(
          "Content-Disposition",
          "Content-Encoding",
          "Content-Language",
          "Content-Length",
          "Content-Location",
          "Content-Type",
          "ETag",
          "Expires",
          "Last-Modified",
          "Location");

  private final ContainerResponseContext response;
  private final @Nullable Throwable failure;
  private @Nullable Problem problem;

  RestOutcome(
      ContainerResponseContext response, @Nullable Problem problem, @Nullable Throwable failure) {
    this.response = response;
    this.problem = problem;
    this.failure = failure;
  }

  void replace(ServerResponse encoded, Reply<?> reply) {
    if (response.getStatus() < 400 && encoded.status() >= 400) {
      response.getHeaders().remove("Cache-Control");
      response.getHeaders().remove("Content-Range");
    }
    response.setStatus(encoded.status());
    response.setEntity(encoded.entity());
    ABOUT_THE_BODY.forEach(response.getHeaders()::remove);
    encoded.headers().forEach(line -> addHeader(line.name(), line.value()));
    if (reply.body().orElse(null) instanceof Problem stated) {
      problem = stated;
    }
  }

  @Override
  public int status() {
    return response.getStatus();
  }

  @Override
  public Optional<String> header(String name) {
    return Optional.ofNullable(response.getHeaderString(name));
  }

  @Override
  public void addHeader(String name, String value) {
    HeaderLine line = new HeaderLine(name, value);
    MultivaluedMap<String, Object> headers = response.getHeaders();
    if (line.is("Vary") && headers.containsKey(name)) {
      headers.putSingle(name, ResponseHead.joined(response.getHeaderString(name), line.value()));
    } else {
      headers.add(name, line.value());
    }
  }

  @Override
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  @Override
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }
}
