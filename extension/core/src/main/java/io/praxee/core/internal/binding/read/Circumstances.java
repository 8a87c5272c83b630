package io.praxee.core.internal.binding.read;

import io.praxee.Reply;
import io.praxee.core.internal.binding.tree.Node;
import java.util.List;
import java.util.Map;

/** What a reading needs to know about its request. */
public interface Circumstances {
  /** For values that belong to no request. */
  Circumstances NONE = new Circumstances() {};

  default boolean ignoresUnknownAttributes() {
    return false;
  }

  /** Hears of a reply that refuses some input. */
  default void refusing(Reply<?> reply) {}

  default List<String> acceptLanguage() {
    return List.of();
  }

  /**
   * Tells whether a parameter has one of these values or, if none is given, whether it was sent.
   */
  default boolean paramIs(String name, List<String> texts) {
    return false;
  }

  /** Returns the values that read-only attributes keep through a patch, by their nodes. */
  default Map<Node, Object> readOnlyValues() {
    return Map.of();
  }
}
