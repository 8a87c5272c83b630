package io.praxee.openapi.internal;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.model.Contract;
import io.praxee.openapi.internal.compare.BreakingChanges;
import io.praxee.openapi.internal.document.OpenApiDocument;
import io.praxee.openapi.internal.tree.Trees;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * The OpenAPI documents of an application.
 *
 * @param byVersion oldest first; an API with no versions has one, under empty text
 * @param preferred the default version, or else the newest
 */
public record Documents(Map<String, Map<String, Object>> byVersion, String preferred) {
  static Documents of(Contract contract, boolean showStages, BiConsumer<String, String> mistakes) {
    List<String> versions = contract.versions().isEmpty() ? List.of("") : contract.versions();
    Map<String, Map<String, Object>> byVersion = new LinkedHashMap<>();
    versions.forEach(
        version ->
            byVersion.put(version, OpenApiDocument.of(contract, version, showStages, mistakes)));
    String preferred =
        contract.endpoints().stream()
            .flatMap(endpoint -> endpoint.api().defaultVersion().stream())
            .filter(versions::contains)
            .findFirst()
            .orElse(versions.get(versions.size() - 1));
    return new Documents(Collections.unmodifiableMap(byVersion), preferred);
  }

  /** Returns a version's document with a server, unless a decorator gave it some. */
  public Map<String, Object> served(String version, String serverUrl) {
    Map<String, Object> document = Objects.requireNonNull(byVersion.get(version));
    Map<String, Object> served =
        object(
            "openapi",
            document.get("openapi"),
            "info",
            document.get("info"),
            "servers",
            List.of(object("url", serverUrl.isEmpty() ? "/" : serverUrl)));
    served.putAll(document);
    return served;
  }

  /** Returns what would break the clients of an earlier document, in the version that it names. */
  public List<String> breaking(Map<String, Object> earlier) {
    String version = String.valueOf(Trees.asObject(earlier.get("info")).get("version"));
    boolean unnamed = preferred.isEmpty() || version.equals(OpenApiDocument.UNVERSIONED);
    Map<String, Object> current = byVersion.get(unnamed ? preferred : version);
    return current == null
        ? List.of(
            "Version "
                + version
                + " was removed. The API has "
                + String.join(", ", byVersion.keySet())
                + ".")
        : BreakingChanges.between(earlier, current);
  }

  String title() {
    return String.valueOf(Trees.asObject(served(preferred, "").get("info")).get("title"));
  }

  /** Returns a document's address below the documentation's root. */
  public static String fileOf(String version, String extension) {
    return (version.isEmpty() ? "" : version + "/") + "openapi." + extension;
  }
}
