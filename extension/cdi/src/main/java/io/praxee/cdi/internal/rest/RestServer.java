package io.praxee.cdi.internal.rest;

import io.praxee.Body;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.lifecycle.Server;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets actions use Jakarta REST's responses, exceptions and exception mappers. */
final class RestServer implements Server {
  // The mappers that servers bring along tell clients about Java.
  private static final List<String> SERVER_PACKAGES =
      List.of("org.glassfish.", "org.jboss.", "org.wildfly.", "fish.payara.", "io.smallrye.");

  private final RestRuntime runtime;
  private final BackgroundThreads background = new BackgroundThreads();
  private final Instance<RequestContextController> scopes;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

  RestServer(RestRuntime runtime, BeanManager manager) {
    this.runtime = runtime;
    scopes = manager.createInstance().select(RequestContextController.class);
  }

  @Override
  public @Nullable Reply<?> replyOf(Object value) {
    if (!(value instanceof Response response)) {
      return null;
    }
    Object entity = response.getEntity();
    boolean own =
        entity instanceof String
            || entity instanceof byte[]
            || entity instanceof Problem
            || entity instanceof Body;
    Reply<?> reply =
        entity == null
            ? Reply.of(response.getStatus())
            : Reply.of(response.getStatus(), own ? entity : new ForeignEntity(entity));
    for (Map.Entry<String, List<String>> header : response.getStringHeaders().entrySet()) {
      for (String line : header.getValue()) {
        reply = reply.header(header.getKey(), line);
      }
    }
    return reply;
  }

  @Override
  public @Nullable Reply<?> map(Throwable thrown) {
    Response carried =
        thrown instanceof WebApplicationException refusal ? refusal.getResponse() : null;
    if (carried != null && carried.hasEntity()) {
      return replyOf(carried);
    }
    Response mapped = byOwnMapper(thrown);
    return mapped != null ? replyOf(mapped) : carried != null ? replyOf(carried) : null;
  }

  @SuppressWarnings("unchecked") // The mapper was found by the exception's own class.
  private <T extends Throwable> @Nullable Response byOwnMapper(T thrown) {
    ExceptionMapper<T> mapper =
        runtime.providers().getExceptionMapper((Class<T>) thrown.getClass());
    return mapper == null
            || SERVER_PACKAGES.stream().anyMatch(mapper.getClass().getName()::startsWith)
        ? null
        : mapper.toResponse(thrown);
  }

  @Override
  public <T> T inRequestScope(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    RequestContextController scope = scopes.get();
    boolean activated = scope.activate();
    try {
      return work.get();
    } finally {
      if (activated) {
        scope.deactivate();
      }
      scopes.destroy(scope);
      thread.setContextClassLoader(outer);
    }
  }

  @Override
  public Runnable inBackground(Runnable work) {
    return background.launchOf(work);
  }
}
