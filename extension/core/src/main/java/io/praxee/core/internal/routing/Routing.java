package io.praxee.core.internal.routing;

import io.praxee.Reply;
import io.praxee.model.EndpointModel;
import java.util.List;
import java.util.Map;

/** What the router makes of a request under an endpoint's routes. */
public sealed interface Routing {
  /** Returns the endpoint whose error shape applies. */
  EndpointModel endpoint();

  /**
   * The request is for an action.
   *
   * @param entry the route as the client spelt it
   * @param captures the decoded captures and the fixed values
   * @param version the version that the client named or got by default, or empty text
   * @param versionInPath whether the path named it
   * @param suffix the format that the path named, or empty text
   * @param vary the request headers on which the choice of action depended, or empty text
   */
  record Match(
      RouteEntry entry,
      Map<String, List<String>> captures,
      String version,
      boolean versionInPath,
      String suffix,
      String vary)
      implements Routing {
    @Override
    public EndpointModel endpoint() {
      return entry.action().endpoint();
    }
  }

  /** The router answers by itself, unless the server has a plain resource for the request. */
  record Answer(EndpointModel endpoint, Reply<?> reply) implements Routing {}
}
