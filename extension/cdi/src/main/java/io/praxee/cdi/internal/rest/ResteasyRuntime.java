package io.praxee.cdi.internal.rest;

import io.praxee.LiveBody;
import io.praxee.core.internal.support.Log;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.ext.Providers;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import org.jboss.resteasy.core.ResteasyContext;
import org.jboss.resteasy.core.interception.jaxrs.SuspendableContainerResponseContext;
import org.jboss.resteasy.spi.HttpRequest;
import org.jboss.resteasy.spi.HttpResponse;
import org.jboss.resteasy.spi.ResourceFactory;
import org.jboss.resteasy.spi.ResteasyDeployment;
import org.jboss.resteasy.spi.ResteasyProviderFactory;
import org.jspecify.annotations.Nullable;

/** RESTEasy, in WildFly. It ignores a resource that a feature registers in the standard way. */
final class ResteasyRuntime implements RestRuntime {
  private final ResteasyDeployment deployment;

  private ResteasyRuntime(ResteasyDeployment deployment) {
    this.deployment = deployment;
  }

  static @Nullable RestRuntime starting() {
    ResteasyDeployment deployment = ResteasyContext.getContextData(ResteasyDeployment.class);
    return deployment == null ? null : new ResteasyRuntime(deployment);
  }

  @Override
  public String applicationName() {
    return Objects.requireNonNullElse(deployment.getApplicationClass(), "");
  }

  @Override
  public void register(Map<Class<?>, Object> resources) {
    // These are added after every provider, so the application's dynamic features see them too.
    resources.forEach(
        (type, instance) -> deployment.getResourceFactories().add(new Instance(type, instance)));
  }

  @Override
  public Providers providers() {
    return deployment.getProviderFactory();
  }

  @Override
  public <T> @Nullable T contextObject(Class<T> type) {
    return ResteasyContext.getContextData(type);
  }

  @Override
  public Object servletRequest() {
    return ResteasyContext.getRequiredContextData(HttpServletRequest.class);
  }

  @Override
  public void cutConnection() {
    ServletConnections.cutOnWildFly();
  }

  @Override
  public boolean appliesPatches() {
    return true;
  }

  @Override
  public boolean replacesServletHeaders() {
    return false;
  }

  @Override
  public Flushable committer(ContainerResponseContext response) {
    return () -> {};
  }

  /**
   * Holds the filter chain up and writes past it, because RESTEasy waits on a thread for any
   * entity.
   */
  @Override
  public LiveBody.Sink keepOpen(ContainerResponseContext response) throws IOException {
    SuspendableContainerResponseContext chain = (SuspendableContainerResponseContext) response;
    HttpResponse raw = ResteasyContext.getRequiredContextData(HttpResponse.class);
    raw.setStatus(response.getStatus());
    response
        .getStringHeaders()
        .forEach(
            (name, values) -> values.forEach(value -> raw.getOutputHeaders().add(name, value)));
    OutputStream out = raw.getOutputStream();
    out.flush();
    response.setEntity(null);
    response.getHeaders().clear();
    chain.suspend();
    return new LiveBody.Sink() {
      @Override
      public void write(byte[] bytes) throws IOException {
        out.write(bytes);
        out.flush();
      }

      @Override
      public void close() {
        try {
          chain.resume();
        } catch (IllegalStateException e) {
          Log.PRAXEE.log(Level.FINE, "The server has ended the response already.", e);
        }
      }
    };
  }

  private record Instance(Class<?> type, Object resource) implements ResourceFactory {
    @Override
    public Class<?> getScannableClass() {
      return type;
    }

    @Override
    public Object createResource(
        HttpRequest request, HttpResponse response, ResteasyProviderFactory factory) {
      return resource;
    }

    @Override
    public void registered(ResteasyProviderFactory factory) {}

    @Override
    public void requestFinished(HttpRequest request, HttpResponse response, Object finished) {}

    @Override
    public void unregistered() {}
  }
}
