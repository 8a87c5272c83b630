package io.praxee.openapi.internal.compare;

import static io.praxee.openapi.internal.tree.Trees.asList;
import static io.praxee.openapi.internal.tree.Trees.asObject;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two schemas. What a client sends may only widen, and what it receives may not lose an
 * attribute or change its type.
 */
final class SchemaChanges {
  private final Document before;
  private final Document after;
  private final boolean input;
  private final Consumer<String> report;
  // Recursive types end here, and a type that one body uses twice is reported once.
  private final Set<List<Object>> compared = new HashSet<>();

  SchemaChanges(Document before, Document after, boolean input, Consumer<String> report) {
    this.before = before;
    this.after = after;
    this.input = input;
    this.report = report;
  }

  void compare(String pointer, @Nullable Object oldNode, @Nullable Object newNode) {
    Map<String, Object> was = before.schema(oldNode);
    Map<String, Object> now = after.schema(newNode);
    if (!typesFit(pointer, asList(was.get("type")), asList(now.get("type")))) {
      return;
    }
    for (String ofThePlace : List.of("type", "description")) {
      was.remove(ofThePlace);
      now.remove(ofThePlace);
    }
    boolean nests = Stream.of("properties", "oneOf").anyMatch(was::containsKey);
    if (nests && !compared.add(List.of(was, now))) {
      return;
    }
    formats(pointer, was.get("format"), now.get("format"));
    if (input) {
      Narrowings.between(was, now).forEach(reason -> report(pointer, reason));
    }
    attributes(pointer, was, now);
    variants(pointer, was, now);
    for (String elements : List.of("items", "additionalProperties")) {
      if (was.get(elements) instanceof Map<?, ?> old
          && now.get(elements) instanceof Map<?, ?> current) {
        compare(pointer + "/*", old, current);
      }
    }
  }

  private boolean typesFit(String pointer, List<?> was, List<?> now) {
    List<?> sent = input ? was : now;
    List<?> understood = input ? now : was;
    if (understood.isEmpty()) {
      return true;
    }
    List<?> lost =
        sent.stream()
            .filter(
                type ->
                    !understood.contains(type)
                        && !(type.equals("integer") && understood.contains("number")))
            .toList();
    if (lost.equals(List.of("null"))) {
      report(pointer, input ? "may no longer be null" : "may now be null");
    } else if (sent.isEmpty() || !lost.isEmpty()) {
      report(pointer, "changed its type from " + words(was) + " to " + words(now));
      return false;
    }
    return true;
  }

  private void formats(String pointer, @Nullable Object was, @Nullable Object now) {
    Object sent = input ? was : now;
    Object understood = input ? now : was;
    boolean wider =
        ("int32".equals(sent) && "int64".equals(understood))
            || ("float".equals(sent) && "double".equals(understood))
            || ("double".equals(understood) && String.valueOf(sent).startsWith("int"));
    if (understood != null && !understood.equals(sent) && !wider) {
      report(
          pointer,
          "changed its format from "
              + Objects.toString(was, "none")
              + " to "
              + Objects.toString(now, "none"));
    }
  }

  private void attributes(String pointer, Map<String, Object> was, Map<String, Object> now) {
    Map<String, Object> current = asObject(now.get("properties"));
    List<?> wasRequired = asList(was.get("required"));
    List<?> nowRequired = asList(now.get("required"));
    asObject(was.get("properties"))
        .forEach(
            (name, old) -> {
              String place = pointer + "/" + name;
              if (!current.containsKey(name)) {
                report(place, "was removed");
                return;
              }
              if (!input && wasRequired.contains(name) && !nowRequired.contains(name)) {
                report(place, "may now be absent");
              }
              compare(place, old, current.get(name));
            });
    if (input) {
      nowRequired.stream()
          .filter(name -> !wasRequired.contains(name))
          .forEach(name -> report(pointer + "/" + name, "is newly required"));
    }
  }

  private void variants(String pointer, Map<String, Object> was, Map<String, Object> now) {
    Map<String, Object> current = variantsOf(now);
    variantsOf(was)
        .forEach(
            (name, old) -> {
              if (current.containsKey(name)) {
                compare(pointer + "(" + name + ")", old, current.get(name));
              } else if (current.isEmpty() || input) {
                report(pointer, "lost its variant " + name);
              }
            });
  }

  /** Variants are known by their discriminator's value, and failing that by their place. */
  private static Map<String, Object> variantsOf(Map<String, Object> schema) {
    Map<String, Object> variants = new LinkedHashMap<>();
    asObject(asObject(schema.get("discriminator")).get("mapping"))
        .forEach((name, target) -> variants.put(name, Map.of("$ref", target)));
    if (variants.isEmpty()) {
      Stream.of("oneOf", "anyOf")
          .flatMap(keyword -> asList(schema.get(keyword)).stream())
          .forEach(variant -> variants.put(String.valueOf(variants.size() + 1), variant));
    }
    return variants;
  }

  private void report(String pointer, String reason) {
    report.accept((pointer + " " + reason).strip());
  }

  private static String words(List<?> types) {
    return types.isEmpty()
        ? "any"
        : types.stream().map(String::valueOf).collect(Collectors.joining(" or "));
  }
}
