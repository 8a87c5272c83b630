package io.praxee.cdi.internal.rest;

import io.praxee.cdi.internal.stages.Handoff;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;

/**
 * Hands a request to the stages. It comes after the application's filters and before RESTEasy's
 * patch filter.
 */
@Priority(Integer.MAX_VALUE - 2)
public final class HandoffFilter implements ContainerRequestFilter {
  private final Handoff handoff;

  HandoffFilter(Handoff handoff) {
    this.handoff = handoff;
  }

  @Override
  public void filter(ContainerRequestContext context) {
    RoutedCall call = (RoutedCall) context.getProperty(RoutedCall.PROPERTY);
    call.request().settle(context);
    handoff.put(call);
  }
}
