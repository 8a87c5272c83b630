package io.praxee.openapi.internal.compare;

import static io.praxee.openapi.internal.tree.Trees.asList;
import static io.praxee.openapi.internal.tree.Trees.asObject;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What would break a client that was written against an earlier document. */
public final class BreakingChanges {
  private static final Pattern CAPTURE = Pattern.compile("\\{[^}]*}");
  private static final Set<String> VERBS =
      Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

  private record Operation(
      String label,
      Map<String, Object> members,
      Map<String, Map<String, Object>> parameters,
      List<?> security) {}

  private final Document before;
  private final Document after;
  private final Set<String> found = new LinkedHashSet<>();

  private BreakingChanges(Document before, Document after) {
    this.before = before;
    this.after = after;
  }

  /** Returns a line for each change, with its route and the reason. */
  public static List<String> between(Map<String, Object> earlier, Map<String, Object> current) {
    BreakingChanges changes = new BreakingChanges(new Document(earlier), new Document(current));
    Map<String, Operation> now = operations(changes.after);
    operations(changes.before).forEach((route, was) -> changes.compare(was, now.get(route)));
    return List.copyOf(changes.found);
  }

  private void compare(Operation was, @Nullable Operation now) {
    Consumer<String> report = reason -> found.add(was.label() + ": " + reason + ".");
    if (now == null) {
      report.accept("the route was removed");
      return;
    }
    parameters(was, now, report);
    payload(
        before.resolved(was.members().get("requestBody")),
        after.resolved(now.members().get("requestBody")),
        report);
    Map<String, Object> responses = asObject(now.members().get("responses"));
    asObject(was.members().get("responses"))
        .forEach(
            (status, response) -> {
              if (responses.containsKey(status)) {
                response(
                    "response " + status,
                    before.resolved(response),
                    after.resolved(responses.get(status)),
                    report);
              } else {
                report.accept("status " + status + " was removed");
              }
            });
    security(was.security(), now.security(), report);
  }

  private void parameters(Operation was, Operation now, Consumer<String> report) {
    was.parameters()
        .forEach(
            (key, old) -> {
              Map<String, Object> current = now.parameters().get(key);
              if (current == null) {
                report.accept(label(old) + " was removed");
              } else {
                new SchemaChanges(
                        before, after, true, reason -> report.accept(label(old) + " " + reason))
                    .compare("", old.get("schema"), current.get("schema"));
              }
            });
    now.parameters()
        .forEach(
            (key, current) -> {
              if (isRequired(current)
                  && !isRequired(was.parameters().getOrDefault(key, Map.of()))) {
                report.accept(label(current) + " is newly required");
              }
            });
  }

  private void payload(Map<String, Object> was, Map<String, Object> now, Consumer<String> report) {
    if (isRequired(now) && !isRequired(was)) {
      report.accept("the payload is newly required");
    }
    content("payload", was, now, true, report);
  }

  private void response(
      String place, Map<String, Object> was, Map<String, Object> now, Consumer<String> report) {
    Map<String, Object> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(asObject(now.get("headers")));
    asObject(was.get("headers"))
        .forEach(
            (name, header) -> {
              if (!headers.containsKey(name)) {
                report.accept(place + " lost its header " + name);
              } else if (isRequired(before.resolved(header))
                  && !isRequired(after.resolved(headers.get(name)))) {
                report.accept(place + " may now lack its header " + name);
              }
            });
    content(place, was, now, false, report);
  }

  private void content(
      String place,
      Map<String, Object> was,
      Map<String, Object> now,
      boolean input,
      Consumer<String> report) {
    Map<String, Object> current = asObject(now.get("content"));
    asObject(was.get("content"))
        .forEach(
            (mediaType, old) -> {
              if (current.containsKey(mediaType)) {
                new SchemaChanges(
                        before, after, input, reason -> report.accept(place + " " + reason))
                    .compare(
                        "",
                        asObject(old).get("schema"),
                        asObject(current.get(mediaType)).get("schema"));
              } else {
                report.accept(
                    place + " is no longer " + (input ? "taken" : "sent") + " as " + mediaType);
              }
            });
  }

  private static void security(List<?> was, List<?> now, Consumer<String> report) {
    for (Object way : now.isEmpty() ? List.of() : was.isEmpty() ? List.of(Map.of()) : was) {
      Set<String> offered = asObject(way).keySet();
      if (now.stream().noneMatch(needed -> offered.containsAll(asObject(needed).keySet()))) {
        report.accept(
            offered.isEmpty()
                ? "authentication is newly required"
                : "authentication by " + String.join(" and ", offered) + " no longer suffices");
      }
    }
  }

  /** Routes are keyed without the names of their captures, which no client sends. */
  private static Map<String, Operation> operations(Document document) {
    Map<String, Operation> operations = new LinkedHashMap<>();
    asObject(document.root().get("paths"))
        .forEach(
            (path, node) -> {
              Map<String, Object> item = document.resolved(node);
              Map<String, Object> byVerb = new LinkedHashMap<>(item);
              byVerb.keySet().retainAll(VERBS);
              byVerb.putAll(asObject(item.get("x-additionalOperations")));
              byVerb.forEach(
                  (name, value) -> {
                    String verb = name.toUpperCase(Locale.ROOT) + " ";
                    Map<String, Object> members = asObject(value);
                    List<?> security =
                        asList(members.getOrDefault("security", document.root().get("security")));
                    operations.put(
                        verb + CAPTURE.matcher(path).replaceAll("{}"),
                        new Operation(
                            verb + path,
                            members,
                            parametersOf(document, path, List.of(item, members)),
                            security));
                  });
            });
    return operations;
  }

  private static Map<String, Map<String, Object>> parametersOf(
      Document document, String path, List<Map<String, Object>> owners) {
    List<String> captures =
        CAPTURE.matcher(path).results().map(capture -> capture.group()).toList();
    Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
    owners.stream()
        .flatMap(owner -> asList(owner.get("parameters")).stream())
        .map(document::resolved)
        .forEach(
            parameter -> {
              String name = String.valueOf(parameter.get("name"));
              String key =
                  switch (String.valueOf(parameter.get("in"))) {
                    case "path" -> String.valueOf(captures.indexOf("{" + name + "}"));
                    case "header" -> name.toLowerCase(Locale.ROOT);
                    default -> name;
                  };
              parameters.put(parameter.get("in") + " " + key, parameter);
            });
    return parameters;
  }

  private static boolean isRequired(Map<String, Object> part) {
    return Boolean.TRUE.equals(part.get("required"));
  }

  private static String label(Map<String, Object> parameter) {
    return parameter.get("in") + " parameter \"" + parameter.get("name") + "\"";
  }
}
