package io.praxee.cdi.internal.rest;

import io.praxee.core.internal.support.Log;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.logging.Level;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.jboss.resteasy.core.ResteasyContext;

/**
 * Cuts a request's connection. The Servlet API has no way to, and each server ends a response that
 * has failed as if it were complete.
 */
final class ServletConnections {
  private ServletConnections() {}

  static void cutOnWildFly() {
    call(
        ResteasyContext.getRequiredContextData(HttpServletRequest.class),
        "getExchange",
        "getConnection",
        "close");
  }

  static void cutOnPayara(InjectionManager injector) {
    call(
        JerseyServlets.request(injector),
        "getUnwrappedCoyoteRequest",
        "getCoyoteRequest",
        "getContext",
        "getConnection",
        "closeSilently");
  }

  private static void call(ServletRequest request, String... chain) {
    Object target = request;
    while (target instanceof ServletRequestWrapper wrapper) {
      target = wrapper.getRequest();
    }
    try {
      for (String method : chain) {
        target = target.getClass().getMethod(method).invoke(target);
      }
    } catch (ReflectiveOperationException e) {
      Log.PRAXEE.log(Level.WARNING, "This server cannot cut off a reply that has failed.", e);
    }
  }
}
