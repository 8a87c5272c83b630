package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;
import static io.praxee.openapi.internal.tree.Trees.unlessEmpty;

import io.praxee.model.ActionModel;
import io.praxee.model.PayloadModel;
import io.praxee.model.ResponseHeader;
import io.praxee.model.ResponseModel;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes the Request Body and Responses Objects of an action. */
record Bodies(Components components, BiConsumer<String, String> mistakes) {
  Map<String, Object> request(PayloadModel payload) {
    Direction direction =
        payload.ignoresUnknownAttributes() ? Direction.OPEN_INPUT : Direction.INPUT;
    Optional<Object> example = new Examples(direction, mistakes).of(payload.schema());
    Map<String, Object> content = object();
    for (String mediaType : payload.mediaTypes()) {
      if (payload.isPatch()) {
        content.put(mediaType, Patches.content(payload, mediaType, components, example));
        continue;
      }
      Map<String, Object> schema = new Schemas(components, direction).withoutNull(payload.schema());
      if (isJson(mediaType)) {
        content.put(
            mediaType,
            payload
                .root()
                .map(
                    root ->
                        object(
                            "schema",
                            wrappedOrBare(root, schema),
                            "example",
                            example.map(value -> object(root, value)).orElse(null)))
                .orElseGet(() -> object("schema", schema, "example", example.orElse(null))));
      } else {
        content.put(
            mediaType,
            object(
                "schema",
                schema,
                "encoding",
                isForm(mediaType) ? unlessEmpty(encoding(payload.schema().shape())) : null));
      }
    }
    return object("required", payload.required(), "content", content);
  }

  /** The suffix is added to the media types of successes. */
  Map<String, Object> responses(ActionModel action, String mediaTypeSuffix) {
    Map<String, Object> responses = object();
    for (ResponseModel response : action.responses()) {
      Map<String, Object> content = object();
      for (String mediaType : response.mediaTypes()) {
        content.put(
            mediaType + (response.status() < 300 ? mediaTypeSuffix : ""),
            content(response, mediaType));
      }
      Map<String, Object> headers = object();
      response.headers().forEach(header -> headers.put(header.name(), header(header)));
      responses.put(
          String.valueOf(response.status()),
          object(
              "description",
              response.description(),
              "headers",
              unlessEmpty(headers),
              "content",
              unlessEmpty(content)));
    }
    return responses;
  }

  private Map<String, Object> content(ResponseModel response, String mediaType) {
    Schema schema = response.schema().orElse(null);
    boolean json = isJson(mediaType);
    if (schema == null || !(json || essence(mediaType).endsWith("xml"))) {
      return json
          ? object()
          : object(
              "schema",
              mediaType.startsWith("text/") ? object("type", "string") : Schemas.binary());
    }
    Optional<Object> example =
        new Examples(Direction.OUTPUT, mistakes).of(schema).filter(any -> json);
    if (essence(mediaType).equals("application/problem+json")) {
      example
          .map(Trees::asObject)
          .ifPresent(
              problem -> {
                problem.replace("type", "about:blank");
                problem.replace("status", response.status());
              });
    }
    return object(
        "schema",
        new Schemas(components, Direction.OUTPUT).withoutNull(schema),
        "example",
        example.orElse(null));
  }

  private static Map<String, Object> header(ResponseHeader header) {
    Map<String, Object> schema = object("type", "string");
    if (!header.pattern().isEmpty()) {
      Keywords.wholeMatch(header.pattern(), schema);
    }
    return object(
        "description",
        unlessEmpty(header.description()),
        "required",
        header.required(),
        "schema",
        schema);
  }

  private static Map<String, Object> wrappedOrBare(String root, Map<String, Object> bare) {
    return object(
        "anyOf",
        List.of(
            object("type", "object", "properties", object(root, bare), "required", List.of(root)),
            bare));
  }

  private static Map<String, Object> encoding(Shape shape) {
    Map<String, Object> encoding = object();
    if (shape instanceof Shape.Struct struct) {
      struct.attributes().stream()
          .filter(
              attribute -> !attribute.readOnly() && Parameters.isNested(attribute.schema().shape()))
          .forEach(attribute -> encoding.put(attribute.name(), Parameters.deepObject()));
    }
    return encoding;
  }

  private static boolean isJson(String mediaType) {
    return essence(mediaType).endsWith("json");
  }

  private static boolean isForm(String mediaType) {
    return mediaType.startsWith("multipart/form-data")
        || mediaType.startsWith("application/x-www-form-urlencoded");
  }

  private static String essence(String mediaType) {
    return mediaType.split(";", 2)[0].strip();
  }
}
