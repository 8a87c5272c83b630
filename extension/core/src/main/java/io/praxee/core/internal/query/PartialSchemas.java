package io.praxee.core.internal.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives replies that {@code fields} can thin out schemas in which no attribute is required. */
final class PartialSchemas {
  private static final String SCHEMAS = "#/components/schemas/";
  private static final String MARK = "x-praxee-partial";

  private final Map<String, Object> schemas;
  private final Map<String, String> partialNames = new HashMap<>();

  private PartialSchemas(Map<String, Object> schemas) {
    this.schemas = schemas;
  }

  /** Notes an operation's successes for {@link #addTo}, as only the document has the schemas. */
  static void mark(Map<String, Object> operation) {
    asObject(operation.get("responses"))
        .forEach(
            (status, response) -> {
              if (status.startsWith("2")) {
                asObject(response).put(MARK, true);
              }
            });
  }

  static void addTo(Map<String, Object> document) {
    new PartialSchemas(asObject(asObject(document.get("components")).get("schemas")))
        .visit(document.get("paths"));
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are text.
  static Map<String, Object> asObject(@Nullable Object node) {
    return node instanceof Map<?, ?> ? (Map<String, Object>) node : new LinkedHashMap<>();
  }

  private void visit(@Nullable Object node) {
    Map<String, Object> object = asObject(node);
    if (object.remove(MARK) != null) {
      asObject(object.get("content"))
          .values()
          .forEach(
              body -> asObject(body).computeIfPresent("schema", (key, schema) -> partial(schema)));
    } else {
      (node instanceof List<?> list ? list : object.values()).forEach(this::visit);
    }
  }

  /** Follows what a selection can: objects, and lists of them. */
  private Map<String, Object> partial(@Nullable Object schema) {
    Map<String, Object> copy = new LinkedHashMap<>(asObject(schema));
    copy.remove("required");
    copy.computeIfPresent("$ref", (key, target) -> partialOf(target.toString()));
    copy.computeIfPresent("items", (key, items) -> partial(items));
    copy.computeIfPresent(
        "anyOf",
        (key, choices) ->
            ((List<?>) choices)
                .stream().map(this::partial).collect(Collectors.toCollection(ArrayList::new)));
    copy.computeIfPresent(
        "properties",
        (key, properties) -> {
          Map<String, Object> each = new LinkedHashMap<>(asObject(properties));
          each.replaceAll((name, property) -> partial(property));
          return each;
        });
    return copy;
  }

  private String partialOf(String reference) {
    String name = reference.replace(SCHEMAS, "");
    if (!asObject(schemas.get(name)).containsKey("properties")) {
      return reference;
    }
    String partial = partialNames.get(name);
    if (partial == null) {
      partial = "Partial" + name;
      for (int number = 2;
          schemas.containsKey(partial) || partialNames.containsValue(partial);
          number++) {
        partial = "Partial" + name + number;
      }
      partialNames.put(name, partial);
      schemas.put(partial, partial(schemas.get(name)));
    }
    return SCHEMAS + partial;
  }
}
