package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.Example;
import io.praxee.In;
import io.praxee.RequiredIf;
import io.praxee.model.ActionModel;
import io.praxee.model.ParameterModel;
import io.praxee.model.RouteModel;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the Parameter Objects of an action's route. */
record Parameters(Schemas schemas, Examples examples) {
  /**
   * The captures take the given names, which are those of the path that the route is listed under.
   */
  List<Object> of(ActionModel action, RouteModel route, List<String> captureNames) {
    List<Object> written = new ArrayList<>();
    for (int i = 0; i < route.captures().size(); i++) {
      written.add(capture(action, route, route.captures().get(i), captureNames.get(i)));
    }
    for (ParameterModel parameter : action.parameters()) {
      boolean header = parameter.in() == In.HEADER;
      if (header
          || !(route.captures().contains(parameter.name())
              || route.fixed().containsKey(parameter.name())
              || isSplat(parameter))) {
        written.add(parameter(action, parameter, header ? In.HEADER : In.QUERY));
      }
    }
    return written;
  }

  private Map<String, Object> capture(
      ActionModel action, RouteModel route, String capture, String name) {
    Map<String, Object> written =
        action.parameters().stream()
            .filter(
                parameter ->
                    parameter.in() != In.HEADER
                        && parameter.name().equals(capture)
                        && !isSplat(parameter))
            .findFirst()
            .map(parameter -> parameter(action, parameter, In.PATH))
            .orElseGet(
                () ->
                    object(
                        "name",
                        name,
                        "in",
                        "path",
                        "required",
                        true,
                        "schema",
                        object("type", "string")));
    written.put("name", name);
    route
        .pattern(capture)
        .ifPresent(
            pattern -> {
              Map<String, Object> schema = Trees.asObject(written.get("schema"));
              if ("string".equals(schema.get("type"))) {
                Keywords.wholeMatch(pattern, schema);
              }
              if (!String.valueOf(written.get("example")).matches(pattern)) {
                written.remove("example");
              }
            });
    return written;
  }

  private Map<String, Object> parameter(ActionModel action, ParameterModel parameter, In in) {
    boolean required = in == In.PATH || parameter.required();
    Map<String, Object> written =
        object(
            "name",
            parameter.name(),
            "in",
            in.toString(),
            "description",
            Rules.paragraphs(
                parameter.description(),
                parameter.annotation(RequiredIf.class).map(Rules::words).stream()),
            "required",
            required,
            "schema",
            schemas.withoutNull(parameter.schema()));
    // A browser sends every example, so an optional parameter has only the one that was asked for.
    Optional<Example> given = parameter.annotation(Example.class);
    if (required || given.isPresent()) {
      examples
          .of(
              parameter.schema(),
              action.endpoint().name() + "." + action.name(),
              parameter.name(),
              given)
          .ifPresent(value -> written.put("example", value));
    }
    style(parameter.schema().shape(), in, written);
    return written;
  }

  private static void style(Shape shape, In in, Map<String, Object> written) {
    String delimiter =
        shape instanceof Shape.Sequence sequence ? sequence.delimiter().orElse("") : "";
    if (delimiter.isEmpty()) {
      if (in == In.QUERY && isNested(shape)) {
        written.putAll(deepObject());
      }
    } else if (delimiter.equals(",")) {
      written.put("explode", false);
    } else if (in == In.QUERY && (delimiter.equals("|") || delimiter.equals(" "))) {
      written.putAll(
          object(
              "style",
              delimiter.equals("|") ? "pipeDelimited" : "spaceDelimited",
              "explode",
              false));
    } else {
      written.put(
          "schema",
          object("type", "string", "description", "Items separated by `" + delimiter + "`."));
      written.computeIfPresent(
          "example",
          (member, items) ->
              Trees.asList(items).stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(delimiter)));
    }
  }

  /** Tells whether a query or a form spells the value with brackets. */
  static boolean isNested(Shape shape) {
    return shape instanceof Shape.Struct
        || shape instanceof Shape.Union
        || shape instanceof Shape.Dictionary
        || (shape instanceof Shape.Sequence sequence && isNested(sequence.items().shape()));
  }

  static Map<String, Object> deepObject() {
    return object("style", "deepObject", "explode", true);
  }

  private static boolean isSplat(ParameterModel parameter) {
    return parameter.in() == In.PATH && parameter.name().equals("splat");
  }
}
