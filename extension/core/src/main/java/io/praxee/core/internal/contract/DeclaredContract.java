package io.praxee.core.internal.contract;

import io.praxee.core.internal.routing.Versions;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import io.praxee.model.EndpointModel;
import io.praxee.model.RouteModel;
import io.praxee.model.RoutingRow;
import io.praxee.plugin.DocsDecorator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Every endpoint of an application. */
public record DeclaredContract(List<EndpointModel> endpoints, List<DocsDecorator> docsDecorators)
    implements Contract {
  public DeclaredContract {
    endpoints = List.copyOf(endpoints);
    docsDecorators = List.copyOf(docsDecorators);
  }

  @Override
  public Optional<EndpointModel> endpoint(Class<?> type) {
    return endpoints.stream().filter(endpoint -> endpoint.type() == type).findFirst();
  }

  @Override
  public List<String> versions() {
    return endpoints.stream()
        .flatMap(endpoint -> endpoint.versions().stream())
        .distinct()
        .sorted(Versions.OLDEST_FIRST)
        .toList();
  }

  @Override
  public List<RoutingRow> routingTable() {
    List<RoutingRow> rows = new ArrayList<>();
    for (EndpointModel endpoint : endpoints) {
      for (String version : endpoint.versions().isEmpty() ? List.of("") : endpoint.versions()) {
        // The default version answers with no segment of its own.
        String segment =
            endpoint.api().defaultVersion().filter(version::equals).isPresent() ? "" : version;
        for (ActionModel action : endpoint.actions()) {
          for (RouteModel route : action.routes()) {
            rows.add(
                new RoutingRow(
                    version,
                    route.path(segment),
                    route.verb(),
                    endpoint.name(),
                    action.name(),
                    endpoint.controller().getName()));
          }
        }
      }
    }
    rows.sort(
        Comparator.comparing(RoutingRow::version, Versions.OLDEST_FIRST)
            .thenComparing(RoutingRow::path)
            .thenComparing(RoutingRow::verb));
    return List.copyOf(rows);
  }
}
