package io.praxee.model;

/**
 * A line of the routing table.
 *
 * @param version the API version, empty for all
 * @param path the path below the application's root
 * @param verb the verb, or {@code ANY}
 * @param endpoint the endpoint's name
 * @param action the action's name
 * @param implementation the name of the controller's class
 */
public record RoutingRow(
    String version,
    String path,
    String verb,
    String endpoint,
    String action,
    String implementation) {}
