package io.praxee.cdi.internal.rest;

import io.praxee.LiveBody;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Providers;
import java.io.Flushable;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the specification leaves to each implementation of Jakarta REST. */
interface RestRuntime {
  /** Returns the runtime that is being configured, or null for one that is only a client's. */
  static @Nullable RestRuntime of(FeatureContext context) {
    String implementation = context.getClass().getName();
    if (implementation.startsWith("org.glassfish.jersey.")) {
      return new JerseyRuntime(context);
    }
    if (implementation.startsWith("org.jboss.resteasy.")) {
      return ResteasyRuntime.starting();
    }
    throw new IllegalStateException(
        "Praxee runs on Jersey and RESTEasy, not on " + implementation + ".");
  }

  /** Returns the name of the {@code Application} class, or empty text. */
  String applicationName();

  /** Serves each class with its one instance. */
  void register(Map<Class<?>, Object> resources);

  Providers providers();

  /** Returns an object of the request that this thread is handling. */
  <T> @Nullable T contextObject(Class<T> type);

  /** Returns the servlet request that this thread is handling. There must be one. */
  Object servletRequest();

  /** Tells whether the server would apply a patch by itself, through the resource's GET. */
  boolean appliesPatches();

  /** Tells whether a header takes the place of those of its name on the servlet response. */
  boolean replacesServletHeaders();

  /**
   * Returns what gives up the server's own buffer, which a flush alone may not empty. Call it
   * before writing.
   */
  Flushable committer(ContainerResponseContext response);

  /**
   * Sends the headers of a response that the last filter has seen, and keeps it open without a
   * thread.
   */
  LiveBody.Sink keepOpen(ContainerResponseContext response) throws IOException;

  /** Closes the connection of the servlet request that this thread is handling. */
  void cutConnection();
}
