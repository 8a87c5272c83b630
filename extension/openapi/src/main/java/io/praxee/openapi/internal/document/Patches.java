package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.model.PayloadModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the Media Type Objects of a payload that is a patch. */
final class Patches {
  private static final String JSON_PATCH = "application/json-patch+json";

  private Patches() {}

  /** {@code example} is one of the value that is patched. */
  static Map<String, Object> content(
      PayloadModel payload, String mediaType, Components components, Optional<Object> example) {
    if (!mediaType.equals(JSON_PATCH)) {
      return object(
          "schema",
          new Schemas(components, Direction.MERGE_PATCH).withoutNull(payload.schema()),
          "example",
          example.orElse(null));
    }
    Map<String, Object> operation =
        object(
            "type",
            "object",
            "properties",
            object(
                "op",
                    object(
                        "type",
                        "string",
                        "enum",
                        List.of("add", "remove", "replace", "move", "copy", "test")),
                "path", pointer("The place that the operation acts on."),
                "from", pointer("The source of `move` and `copy`."),
                "value", object("description", "The value of `add`, `replace` and `test`.")),
            "required",
            List.of("op", "path"));
    return object(
        "schema",
        object("type", "array", "description", "A JSON Patch (RFC 6902).", "items", operation),
        "example",
        example.map(Patches::settingOneMember).orElse(null));
  }

  private static Map<String, Object> pointer(String description) {
    return object("type", "string", "format", "json-pointer", "description", description);
  }

  private static List<Map<String, Object>> settingOneMember(Object value) {
    if (value instanceof Map<?, ?> members && !members.isEmpty()) {
      Map.Entry<?, ?> first = members.entrySet().iterator().next();
      return List.of(
          object(
              "op",
              "add",
              "path",
              "/" + first.getKey().toString().replace("~", "~0").replace("/", "~1"),
              "value",
              first.getValue()));
    }
    return List.of(object("op", "replace", "path", "", "value", value));
  }
}
