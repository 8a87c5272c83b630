package io.praxee.model;

import io.praxee.plugin.DocsDecorator;
import java.util.List;
import java.util.Optional;

/**
 * Every endpoint of the application. It is injectable, and usable once plugins are set up.
 *
 * <pre>{@code
 * @Inject Contract contract;
 *
 * List<String> paths = contract.routingTable().stream().map(RoutingRow::path).toList();
 * }</pre>
 */
public interface Contract {
  /** Returns the endpoints, ordered by name. */
  List<EndpointModel> endpoints();

  /** Returns the endpoint that the interface declares. */
  Optional<EndpointModel> endpoint(Class<?> type);

  /** Returns the versions that some endpoint serves, oldest first. */
  List<String> versions();

  /** Returns a row for each route in each of its versions, ordered by version and path. */
  List<RoutingRow> routingTable();

  /** Returns what plugins added to the documentation, in the plugins' order. */
  List<DocsDecorator> docsDecorators();
}
