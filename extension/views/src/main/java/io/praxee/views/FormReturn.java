package io.praxee.views;

import io.praxee.Endpoint;
import io.praxee.IncomingRequest;
import io.praxee.model.RouteModel;
import io.praxee.plugin.ActionDefinition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way back from a refused form to its page.
 *
 * @param route the page's route
 * @param sources for each of its captures, the capture of the form's action that has the value
 * @param versioned whether the page's endpoint has versions
 */
record FormReturn(RouteModel route, Map<String, String> sources, boolean versioned) {
  /** Returns null if the action lacks captures that the page needs. */
  static @Nullable FormReturn between(ActionDefinition action, ActionDefinition page) {
    // Whichever route the form came by, it has these.
    List<String> given =
        action.routes().stream()
            .flatMap(route -> route.captures().stream())
            .distinct()
            .filter(
                name -> action.routes().stream().allMatch(route -> route.captures().contains(name)))
            .toList();
    RouteModel route =
        page.routes().stream()
            .filter(each -> each.verb().equals("GET") && each.captures().size() <= given.size())
            .max(Comparator.comparingInt(each -> each.captures().size()))
            .orElse(null);
    if (route == null) {
      return null;
    }
    Map<String, String> sources = new HashMap<>();
    List<String> wanted = route.captures();
    // The "id" of a child is not that of its parent, so names count only within one endpoint.
    boolean byName =
        action.endpoint().type() == page.endpoint().type() && given.containsAll(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      sources.put(wanted.get(i), byName ? wanted.get(i) : given.get(i));
    }
    return new FormReturn(
        route, sources, page.endpoint().type().getAnnotation(Endpoint.class).version().length > 0);
  }

  /** Returns the page's address below the application's root. The query goes along. */
  String pathFor(IncomingRequest request) {
    String path =
        request.version().filter(any -> versioned).map(route::path).orElseGet(route::path);
    for (Map.Entry<String, String> source : sources.entrySet()) {
      path =
          path.replace(
              "{" + source.getKey() + "}",
              Addresses.encoded(request.pathValues().getOrDefault(source.getValue(), "")));
    }
    String query = request.url().getRawQuery();
    return query == null ? path : path + "?" + query;
  }
}
