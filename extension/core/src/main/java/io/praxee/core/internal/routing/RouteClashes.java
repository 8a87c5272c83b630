package io.praxee.core.internal.routing;

import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ActionModel;
import io.praxee.model.EndpointModel;
import io.praxee.model.RouteModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds routes that no request could tell apart. */
public final class RouteClashes {
  private RouteClashes() {}

  public static void report(List<ActionModel> actions, Mistakes mistakes) {
    Map<String, List<ActionModel>> byShape = new HashMap<>();
    for (ActionModel action : actions) {
      for (RouteModel model : action.routes()) {
        DeclaredRoute route = (DeclaredRoute) model;
        String shape =
            route.verb()
                + " "
                + route.whole("").shape()
                + route.except().stream().map(PathPattern::shape).sorted().toList();
        List<ActionModel> earlier = byShape.computeIfAbsent(shape, key -> new ArrayList<>());
        earlier.stream()
            .filter(other -> shareVersion(action.endpoint(), other.endpoint()))
            .findFirst()
            .ifPresent(
                other ->
                    mistakes.add(
                        action.toString(),
                        "route \""
                            + route
                            + "\" clashes with a route of "
                            + other
                            + ", which matches the same requests. Change the verb, the path or the version of one, or give a capture a pattern."));
        earlier.add(action);
      }
    }
  }

  /** An endpoint with versions does not clash with one that has none: it wins for its own. */
  private static boolean shareVersion(EndpointModel one, EndpointModel other) {
    return (one.versions().isEmpty() && other.versions().isEmpty())
        || !Collections.disjoint(one.versions(), other.versions());
  }
}
