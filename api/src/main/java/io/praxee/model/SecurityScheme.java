package io.praxee.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A way to authenticate, for the documentation.
 *
 * @param name its name among the API's schemes
 * @param definition the members of its OpenAPI Security Scheme Object
 */
public record SecurityScheme(String name, Map<String, Object> definition) {
  /** Copies the definition, in the order of its keys. */
  public SecurityScheme {
    definition = Collections.unmodifiableMap(new TreeMap<>(definition));
  }
}
