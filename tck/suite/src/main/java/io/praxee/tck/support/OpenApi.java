package io.praxee.tck.support;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A published document, which a JSON Schema library holds responses to. */
public final class OpenApi {
  private static final String ADDRESS = "urn:praxee:openapi";

  private final JsonObject document;
  private final SchemaRegistry schemas;

  public OpenApi(Answer published) {
    document = published.expect(200).json().asJsonObject();
    // As a definition, so that the library does not take the document's members for keywords.
    String schema =
        "{\"$defs\": {\"all\": " + document.toString().replace("\"#/", "\"#/$defs/all/") + "}}";
    schemas =
        SchemaRegistry.withDialect(
            Dialects.getOpenApi31(), registry -> registry.schemas(Map.of(ADDRESS, schema)));
  }

  public JsonObject document() {
    return document;
  }

  /** The documented path that takes a request, if there is one. The path has no query. */
  public Optional<String> pathOf(String verb, String path) {
    JsonObject paths = document.getJsonObject("paths");
    return paths.keySet().stream()
        .filter(
            template ->
                path.matches(Pattern.quote(template).replaceAll("\\{[^}]*}", "\\\\E[^/]+\\\\Q")))
        .filter(template -> paths.getJsonObject(template).containsKey(operation(verb)))
        .min(Comparator.comparing(template -> template.replaceAll("[^{]", "").length()));
  }

  /** What the document does not allow in an answer to one of its operations. */
  public List<String> departures(String verb, String template, Answer answer) {
    List<String> place =
        new ArrayList<>(
            List.of(
                "paths", template, operation(verb), "responses", String.valueOf(answer.status())));
    JsonObject response = at(place);
    if (response.isEmpty()) {
      return List.of("the status is not documented");
    }
    List<String> found = new ArrayList<>();
    for (String name : member(response, "headers").keySet()) {
      String value = answer.header(name);
      JsonObject header = member(member(response, "headers"), name);
      if (value == null
          ? header.getBoolean("required", false)
          : !fits(value, member(header, "schema"))) {
        found.add("the header " + name + " is " + value);
      }
    }
    if (verb.equals("HEAD")) {
      return found;
    }
    if (answer.bytes().length == 0 && !answer.mediaType().endsWith("json")) {
      if (answer.mediaType().isEmpty() && response.containsKey("content")) {
        found.add("the body is missing");
      }
      return found;
    }
    Set<String> offered = member(response, "content").keySet();
    Optional<String> mediaType =
        Stream.of(
                answer.mediaType(),
                answer.mediaType().replaceFirst("/.*", "/*"),
                "*/*",
                "application/octet-stream")
            .filter(offered::contains)
            .findFirst();
    if (mediaType.isEmpty()) {
      found.add("the media type " + answer.mediaType() + " is not among " + offered);
    } else if (mediaType.get().endsWith("json")) {
      place.addAll(List.of("content", mediaType.get(), "schema"));
      found.addAll(at(place).isEmpty() ? List.of() : violations(place, answer.text()));
    }
    return found;
  }

  /** Why the schema under those member names refuses a JSON text. */
  public List<String> violations(List<String> place, String json) {
    String pointer =
        place.stream()
            .map(name -> "/" + name.replace("~", "~0").replace("/", "~1"))
            .collect(Collectors.joining());
    return schemas
        .getSchema(SchemaLocation.of(ADDRESS + "#/$defs/all" + pointer))
        .validate(
            json,
            InputFormat.JSON,
            context -> context.executionConfig(config -> config.formatAssertionsEnabled(true)))
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static String operation(String verb) {
    return verb.equals("HEAD") ? "get" : verb.toLowerCase(Locale.ROOT);
  }

  private static boolean fits(String value, JsonObject schema) {
    return Pattern.compile(schema.getString("pattern", "")).matcher(value).find();
  }

  private JsonObject at(List<String> place) {
    JsonObject node = document;
    for (String name : place) {
      node = member(node, name);
    }
    return node;
  }

  private static JsonObject member(JsonObject object, String name) {
    return object.getOrDefault(name, JsonObject.EMPTY_JSON_OBJECT).asJsonObject();
  }
}
