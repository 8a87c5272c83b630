package io.praxee.openapi.internal.compare;

import static io.praxee.openapi.internal.tree.Trees.asList;
import static io.praxee.openapi.internal.tree.Trees.asObject;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One side of a comparison, with references and the spellings of "nullable" resolved. */
record Document(Map<String, Object> root) {
  private static final int MAX_HOPS = 32;

  /** Returns a copy of an object in which a reference has been replaced by its target. */
  Map<String, Object> resolved(@Nullable Object node) {
    Map<String, Object> merged = new LinkedHashMap<>(asObject(node));
    for (int hops = 0; merged.remove("$ref") instanceof String reference; hops++) {
      Object target = reference.startsWith("#/") && hops < MAX_HOPS ? at(reference) : null;
      if (target == null) {
        throw new IllegalArgumentException(
            "The reference " + reference + " leads to nothing in its document.");
      }
      asObject(target).forEach(merged::putIfAbsent);
    }
    return merged;
  }

  /** Returns a schema whose {@code type} is a list that tells whether it allows null. */
  Map<String, Object> schema(@Nullable Object node) {
    Map<String, Object> schema = resolved(node);
    boolean nullable = Boolean.TRUE.equals(schema.get("nullable"));
    for (String keyword : List.of("anyOf", "oneOf")) {
      List<?> choices = asList(schema.get(keyword));
      List<?> others =
          choices.stream().filter(choice -> !"null".equals(asObject(choice).get("type"))).toList();
      if (others.size() == 1 && others.size() < choices.size()) {
        nullable = true;
        schema.remove(keyword);
        resolved(others.get(0)).forEach(schema::putIfAbsent);
      }
    }
    Object type = schema.get("type");
    List<Object> types = new ArrayList<>(type instanceof String one ? List.of(one) : asList(type));
    if (nullable && !types.isEmpty()) {
      types.add("null");
    }
    schema.put("type", types);
    if (schema.containsKey("const")) {
      schema.put("enum", Collections.singletonList(schema.get("const")));
    }
    return schema;
  }

  private @Nullable Object at(String reference) {
    Object node = root;
    for (String name : reference.substring(2).split("/", -1)) {
      node = asObject(node).get(name.replace("~1", "/").replace("~0", "~"));
    }
    return node;
  }
}
