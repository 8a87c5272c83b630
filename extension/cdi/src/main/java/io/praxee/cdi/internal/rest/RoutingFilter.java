package io.praxee.cdi.internal.rest;

import io.praxee.Reply;
import io.praxee.cdi.internal.resources.Resources;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.lifecycle.Server;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.Routing;
import io.praxee.model.ActionModel;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Asks the router, after the application's own filters have had their say about verb and address.
 */
@PreMatching
@Priority(Integer.MAX_VALUE)
public final class RoutingFilter implements ContainerRequestFilter {
  private final Deployment deployment;
  private final Map<ActionModel, String> tokens;
  private final RestRuntime runtime;
  private final Server server;

  RoutingFilter(
      Deployment deployment, Map<ActionModel, String> tokens, RestRuntime runtime, Server server) {
    this.deployment = deployment;
    this.tokens = tokens;
    this.runtime = runtime;
    this.server = server;
  }

  @Override
  public void filter(ContainerRequestContext context) throws IOException {
    RestRequest request = new RestRequest(context, runtime);
    RestVisit visit =
        deployment.gates().isEmpty() ? null : new RestVisit(deployment, request, runtime);
    Reply<?> early = visit == null ? null : visit.enter();
    Routing routing = early == null ? deployment.router().route(request) : null;
    RoutedCall call = new RoutedCall(deployment, server, request, routing, visit);
    context.setProperty(RoutedCall.PROPERTY, call);
    if (early != null) {
      context.abortWith(call.answerWith(early, null));
    } else if (routing instanceof Routing.Match match) {
      String token = tokens.get(match.entry().action());
      if (token != null) {
        // The rest of the header lets a plain resource match, which then gets the real one back.
        request.disguise("Accept", List.of(token + ", */*;q=0.1"));
      }
      if (match.entry().route().verb().equals(DeclaredRoute.ANY)
          && !Resources.Generated.isUsualVerb(request.method())) {
        context.setMethod(DeclaredRoute.ANY);
      }
    } else if (routing != null && deployment.cors().isPreflight(request)) {
      // Before the application's filters, which would miss the credentials that a preflight never
      // has.
      context.abortWith(call.answer());
    }
  }
}
