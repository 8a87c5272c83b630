package io.praxee.cdi.internal.rest;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.GenericType;
import java.lang.reflect.Type;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.internal.util.collection.Ref;

/** Jersey in a servlet container. The embedded server never loads this class. */
final class JerseyServlets {
  private static final Type REQUEST = new GenericType<Ref<HttpServletRequest>>() {}.getType();

  private JerseyServlets() {}

  /** Returns the request itself. Asked for by its class, Jersey gives a slow proxy. */
  static HttpServletRequest request(InjectionManager injector) {
    return injector.<Ref<HttpServletRequest>>getInstance(REQUEST).get();
  }
}
