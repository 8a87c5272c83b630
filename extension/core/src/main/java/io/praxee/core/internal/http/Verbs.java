package io.praxee.core.internal.http;

import io.praxee.plugin.ActionDefinition;

/** Tells reads from changes. */
public final class Verbs {
  private Verbs() {}

  public static boolean isRead(String verb) {
    return verb.equals("GET") || verb.equals("HEAD");
  }

  /** Tells whether some route of the action takes a read. */
  public static boolean reads(ActionDefinition action) {
    return action.routes().stream()
        .anyMatch(route -> isRead(route.verb()) || route.verb().equals("ANY"));
  }

  /** Tells whether some route of the action takes another verb. */
  public static boolean changes(ActionDefinition action) {
    return action.routes().stream().anyMatch(route -> !isRead(route.verb()));
  }
}
