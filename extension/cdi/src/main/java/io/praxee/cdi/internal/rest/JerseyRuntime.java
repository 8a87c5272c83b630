package io.praxee.cdi.internal.rest;

import io.praxee.LiveBody;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.support.Log;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Providers;
import java.io.Flushable;
import java.io.IOException;
import java.util.Map;
import java.util.logging.Level;
import org.glassfish.hk2.utilities.binding.AbstractBinder;
import org.glassfish.jersey.InjectionManagerProvider;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.message.internal.CommittingOutputStream;
import org.glassfish.jersey.server.ChunkedOutput;
import org.glassfish.jersey.server.ResourceConfig;
import org.jspecify.annotations.Nullable;

/** Jersey, in Payara and embedded. */
final class JerseyRuntime implements RestRuntime {
  private final FeatureContext context;
  private final InjectionManager injector;

  JerseyRuntime(FeatureContext context) {
    this.context = context;
    injector = InjectionManagerProvider.getInjectionManager(context);
  }

  @Override
  public String applicationName() {
    Application application = injector.getInstance(Application.class);
    while (application instanceof ResourceConfig wrapper
        && !wrapper.equals(wrapper.getApplication())) {
      application = wrapper.getApplication();
    }
    return application == null ? "" : BeanRef.of(application).beanClass().getName();
  }

  @Override
  public void register(Map<Class<?>, Object> resources) {
    resources.keySet().forEach(context::register);
    context.register(new Instances(resources));
  }

  @Override
  public Providers providers() {
    return injector.getInstance(Providers.class);
  }

  @Override
  public <T> @Nullable T contextObject(Class<T> type) {
    return injector.getInstance(type);
  }

  @Override
  public Object servletRequest() {
    return JerseyServlets.request(injector);
  }

  @Override
  public void cutConnection() {
    ServletConnections.cutOnPayara(injector);
  }

  @Override
  public boolean appliesPatches() {
    return false;
  }

  @Override
  public boolean replacesServletHeaders() {
    return true;
  }

  @Override
  public Flushable committer(ContainerResponseContext response) {
    return response.getEntityStream() instanceof CommittingOutputStream buffer
        ? () -> stopBuffering(buffer)
        : () -> {};
  }

  /** Its own {@code commit} would declare the bytes so far to be the whole body. */
  private static void stopBuffering(CommittingOutputStream buffer) throws IOException {
    if (!buffer.isCommitted()) {
      try {
        buffer.enableBuffering(0);
      } catch (IllegalStateException holdsBytes) {
        // They leave when it overflows or the body ends.
        return;
      }
      buffer.commit();
    }
  }

  @Override
  public LiveBody.Sink keepOpen(ContainerResponseContext response) {
    ChunkedOutput<byte[]> chunks = new ChunkedOutput<>(byte[].class);
    response.setEntity(chunks);
    return new LiveBody.Sink() {
      @Override
      public void write(byte[] bytes) throws IOException {
        chunks.write(bytes);
      }

      @Override
      public void close() {
        try {
          chunks.close();
        } catch (IOException | IllegalStateException e) {
          Log.PRAXEE.log(Level.FINE, "The client has left, or the server has stopped.", e);
        }
      }
    };
  }

  /**
   * Outranks the binding by which Jersey would make a new resource for each request. It is HK2's
   * binder, since Jersey 4 has moved its own.
   */
  private static final class Instances extends AbstractBinder {
    private final Map<Class<?>, Object> resources;

    Instances(Map<Class<?>, Object> resources) {
      this.resources = resources;
    }

    @Override
    protected void configure() {
      resources.forEach(this::bindOne);
    }

    private <T> void bindOne(Class<T> type, Object instance) {
      bind(type.cast(instance)).to(type).ranked(Integer.MAX_VALUE);
    }
  }
}
