package io.praxee.cdi.internal.rest;

import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;

/** Notes whose method the server has chosen, before any filter of the application runs. */
@Priority(1)
public final class MatchFilter implements ContainerRequestFilter {
  private final boolean generated;

  MatchFilter(boolean generated) {
    this.generated = generated;
  }

  @Override
  public void filter(ContainerRequestContext context) {
    if (context.getProperty(RoutedCall.PROPERTY) instanceof RoutedCall call) {
      call.matched(generated);
    }
  }
}
