package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.asList;
import static io.praxee.openapi.internal.tree.Trees.asObject;
import static io.praxee.openapi.internal.tree.Trees.child;
import static io.praxee.openapi.internal.tree.Trees.object;
import static io.praxee.openapi.internal.tree.Trees.unlessEmpty;

import io.praxee.NoDoc;
import io.praxee.model.ActionModel;
import io.praxee.model.ApiModel;
import io.praxee.model.Contract;
import io.praxee.model.RouteModel;
import io.praxee.openapi.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the OpenAPI document of one version. It has no servers: those depend on the reader. */
public final class OpenApiDocument {
  /** What {@code info.version} says where the API has no versions. */
  public static final String UNVERSIONED = "unversioned";

  private static final List<String> ANY_VERBS = List.of("get", "post", "put", "patch", "delete");
  private static final List<String> RARE_VERBS = List.of("head", "options", "trace");
  private static final Pattern CAPTURE = Pattern.compile("\\{([^}]*)}");

  /** The place of an operation, which is filled once the schemas have their names. */
  private record Listed(ActionModel action, Map<String, Object> operation) {}

  private final Contract contract;
  private final String version;
  private final Components components = new Components();
  private final Operations operations;
  private final Map<String, Object> paths = new TreeMap<>();
  private final Map<String, String> pathByOutline = new HashMap<>();
  private final List<Listed> listed = new ArrayList<>();

  private OpenApiDocument(
      Contract contract, String version, boolean showStages, BiConsumer<String, String> mistakes) {
    this.contract = contract;
    this.version = version;
    this.operations = new Operations(components, showStages, mistakes);
  }

  /**
   * Returns the document.
   *
   * @param version empty if the API has none
   * @param mistakes takes the place and the message of each
   */
  public static Map<String, Object> of(
      Contract contract, String version, boolean showStages, BiConsumer<String, String> mistakes) {
    return new OpenApiDocument(contract, version, showStages, mistakes).write();
  }

  private Map<String, Object> write() {
    List<ActionModel> actions =
        contract.endpoints().stream()
            .filter(
                endpoint -> endpoint.versions().isEmpty() || endpoint.versions().contains(version))
            .sorted(Comparator.comparing(endpoint -> endpoint.versions().isEmpty()))
            .flatMap(endpoint -> endpoint.actions().stream())
            .filter(action -> action.annotation(NoDoc.class).isEmpty())
            .toList();
    // A concrete verb wins over ANY, so those are listed first.
    for (boolean any : new boolean[] {false, true}) {
      actions.forEach(
          action ->
              action.routes().stream()
                  .filter(route -> route.verb().equals("ANY") == any)
                  .forEach(route -> list(action, route)));
    }
    Map<String, Object> schemas = components.finish();
    listed.forEach(this::decorate);
    Map<String, Object> document =
        asObject(
            Trees.copy(
                object(
                    "openapi",
                    "3.1.0",
                    "info",
                    info(actions),
                    "tags",
                    tags(actions),
                    "paths",
                    paths,
                    "components",
                    object(
                        "schemas",
                        schemas,
                        "securitySchemes",
                        unlessEmpty(securitySchemes(actions))))));
    contract.docsDecorators().forEach(decorator -> decorator.document(version, document));
    return asObject(Trees.copy(document));
  }

  private void list(ActionModel action, RouteModel route) {
    Versioning versioning = Versioning.of(action.endpoint(), version);
    // OpenAPI takes paths that differ only in the names of their captures for one.
    String own = versioning.path(route);
    String path =
        pathByOutline.computeIfAbsent(CAPTURE.matcher(own).replaceAll("{}"), outline -> own);
    List<String> captureNames =
        CAPTURE.matcher(path).results().map(capture -> capture.group(1)).toList();
    Map<String, Object> item = child(paths, path);
    String verb = route.verb().toLowerCase(Locale.ROOT);
    for (String each :
        verb.equals("any")
            ? ANY_VERBS.stream().filter(free -> !item.containsKey(free)).toList()
            : List.of(verb)) {
      Map<String, Object> operation = operations.of(action, route, versioning, captureNames);
      listed.add(new Listed(action, operation));
      boolean known = ANY_VERBS.contains(each) || RARE_VERBS.contains(each);
      Object first =
          known
              ? item.putIfAbsent(each, operation)
              : child(item, "x-additionalOperations").putIfAbsent(route.verb(), operation);
      if (first != null) {
        asObject(first)
            .merge(
                "x-alternatives",
                List.of(operation),
                (some, one) -> Stream.concat(asList(some).stream(), asList(one).stream()).toList());
      }
    }
  }

  private void decorate(Listed entry) {
    Map<String, Object> operation = entry.operation();
    operation.replaceAll(
        (name, member) -> name.equals("x-alternatives") ? member : Trees.copy(member));
    contract.docsDecorators().forEach(decorator -> decorator.operation(entry.action(), operation));
  }

  private Map<String, Object> info(List<ActionModel> actions) {
    List<ApiModel> apis = actions.stream().map(action -> action.endpoint().api()).toList();
    return object(
        "title",
            apis.stream()
                .map(ApiModel::title)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("API"),
        "description",
            apis.stream()
                .map(ApiModel::description)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null),
        "version", version.isEmpty() ? UNVERSIONED : version);
  }

  private static List<Object> tags(List<ActionModel> actions) {
    Map<String, Object> tags = new TreeMap<>();
    actions.stream()
        .map(ActionModel::endpoint)
        .forEach(
            endpoint ->
                tags.putIfAbsent(
                    endpoint.name(),
                    object(
                        "name",
                        endpoint.name(),
                        "description",
                        unlessEmpty(endpoint.description()))));
    return List.copyOf(tags.values());
  }

  private static Map<String, Object> securitySchemes(List<ActionModel> actions) {
    Map<String, Object> schemes = new TreeMap<>();
    actions.forEach(
        action ->
            action
                .security()
                .forEach(scheme -> schemes.putIfAbsent(scheme.name(), scheme.definition())));
    return schemes;
  }
}
