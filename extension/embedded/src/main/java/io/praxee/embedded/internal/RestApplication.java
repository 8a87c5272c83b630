package io.praxee.embedded.internal;

import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.spi.Container;
import org.jspecify.annotations.Nullable;

/** One Jakarta REST application, run by Jersey under a path. */
final class RestApplication implements Container {
  private static final ThreadLocal<RestApplication> CURRENT = new ThreadLocal<>();

  private final String path;
  private final ApplicationHandler handler;

  RestApplication(String path, ResourceConfig resources) {
    this.path = path;
    this.handler = new ApplicationHandler(resources);
    handler.onStartup(this);
  }

  /** Jersey's injector for the application whose request this thread is handling. */
  static @Nullable InjectionManager currentInjector() {
    RestApplication current = CURRENT.get();
    return current == null ? null : current.handler.getInjectionManager();
  }

  /** The context path and the application path, with no trailing slash. */
  String path() {
    return path;
  }

  boolean serves(String rawPath) {
    return rawPath.startsWith(path)
        && (rawPath.length() == path.length() || rawPath.charAt(path.length()) == '/');
  }

  void handle(ContainerRequest request) {
    CURRENT.set(this);
    try {
      handler.handle(request);
    } finally {
      CURRENT.remove();
    }
  }

  void stop() {
    handler.onShutdown(this);
  }

  @Override
  public ResourceConfig getConfiguration() {
    return handler.getConfiguration();
  }

  @Override
  public ApplicationHandler getApplicationHandler() {
    return handler;
  }

  @Override
  public void reload() {
    reload(getConfiguration());
  }

  @Override
  public void reload(ResourceConfig configuration) {
    throw new UnsupportedOperationException(
        "An embedded server does not reload. Close it and start another.");
  }
}
