package io.praxee.model;

import io.praxee.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link Route}, joined with base path, parent and prefix. */
public interface RouteModel {
  /** Returns the verb, or {@code ANY}. */
  String verb();

  /** Returns its name, or empty text. */
  String name();

  /**
   * Returns the path below the application's root, with no version segment. Each capture stands as
   * <code>{name}</code>, and bare wildcards as <code>{splat}</code>, <code>{splat2}</code> and so
   * on.
   */
  String path();

  /** Returns the path with that version's segment, where the API takes versions in the path. */
  String path(String version);

  /** Returns the names of the path's captures, in order. */
  List<String> captures();

  /** Returns the regular expression that a capture must match. */
  Optional<String> pattern(String capture);

  /** Returns the parameter values that the route itself supplies. */
  Map<String, String> fixed();

  /** Tells whether a format suffix may follow the path. */
  boolean formatSuffix();
}
