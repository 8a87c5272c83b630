package io.praxee.openapi.internal.microprofile;

import static io.praxee.openapi.internal.tree.Trees.asObject;
import static io.praxee.openapi.internal.tree.Trees.child;
import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.openapi.internal.Documents;
import io.praxee.openapi.internal.tree.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the documents into the single one that a server has. Where versions share a verb and a
 * path, the preferred one is shown; the names of the others get their version as a prefix.
 */
public final class AllVersions {
  private static final String SCHEMAS = "#/components/schemas/";

  private AllVersions() {}

  public static Map<String, Object> of(Documents documents, String applicationPath) {
    Map<String, Object> joined =
        object("info", documents.served(documents.preferred(), "").get("info"));
    Map<Object, Object> tags = new LinkedHashMap<>();
    Stream.concat(Stream.of(documents.preferred()), documents.byVersion().keySet().stream())
        .distinct()
        .forEach(
            version -> {
              String prefix =
                  version.equals(documents.preferred())
                      ? ""
                      : "v" + version.replaceAll("[^A-Za-z0-9.-]", "_") + "_";
              Map<String, Object> document =
                  asObject(prefixed(documents.byVersion().get(version), prefix));
              asObject(document.get("paths"))
                  .forEach(
                      (path, item) ->
                          asObject(item)
                              .forEach(
                                  child(child(joined, "paths"), applicationPath + path)
                                      ::putIfAbsent));
              asObject(document.get("components"))
                  .forEach(
                      (kind, named) ->
                          asObject(named)
                              .forEach(
                                  (name, part) ->
                                      child(child(joined, "components"), kind)
                                          .putIfAbsent(
                                              kind.equals("schemas") ? prefix + name : name,
                                              part)));
              Trees.asList(document.get("tags"))
                  .forEach(tag -> tags.putIfAbsent(asObject(tag).get("name"), tag));
            });
    joined.put("tags", List.copyOf(tags.values()));
    return joined;
  }

  private static @Nullable Object prefixed(@Nullable Object node, String prefix) {
    if (node instanceof Map<?, ?>) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      asObject(node)
          .forEach(
              (name, member) ->
                  copy.put(
                      name,
                      name.equals("operationId") && member instanceof String id
                          ? prefix + id
                          : prefixed(member, prefix)));
      return copy;
    }
    if (node instanceof List<?> items) {
      return items.stream().map(item -> prefixed(item, prefix)).toList();
    }
    return node instanceof String text && text.startsWith(SCHEMAS)
        ? SCHEMAS + prefix + text.substring(SCHEMAS.length())
        : node;
  }
}
