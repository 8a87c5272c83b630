package io.praxee.query;

import java.util.Map;

/**
 * A selection from an object, with every fieldset expanded.
 *
 * @param attributes by wire name, each with the selection from its own object or its list's
 *     objects; that of any other attribute is empty
 */
public record Fields(Map<String, Fields> attributes) {
  /** Copies the attributes. */
  public Fields {
    attributes = Map.copyOf(attributes);
  }

  /** Tells whether it has an attribute, given as wire names joined with dots. */
  public boolean includes(String path) {
    int dot = path.indexOf('.');
    Fields first = attributes.get(dot < 0 ? path : path.substring(0, dot));
    return first != null && (dot < 0 || first.includes(path.substring(dot + 1)));
  }
}
