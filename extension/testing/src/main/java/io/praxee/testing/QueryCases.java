package io.praxee.testing;

import io.praxee.Filterable;
import io.praxee.Query;
import io.praxee.Sortable;
import io.praxee.model.ActionModel;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Derives what an action's {@link Query} allows, which its parameters' types do not say. */
final class QueryCases {
  private QueryCases() {}

  /** Returns cases whose values are parameters by name. */
  static List<Case> of(ActionModel action) {
    if (!List.of(action.method().getParameterTypes()).contains(Query.class)) {
      return List.of();
    }
    List<Case> cases = new ArrayList<>(List.of(of("fields", "notInTheContract", true)));
    action.responses().stream()
        .filter(response -> response.status() < 300)
        .flatMap(response -> response.schema().stream())
        .limit(1)
        .map(
            schema ->
                schema.shape() instanceof Shape.Sequence list
                    ? list.items().shape()
                    : schema.shape())
        .flatMap(
            shape ->
                shape instanceof Shape.Struct struct
                    ? struct.attributes().stream()
                    : Stream.empty())
        .forEach(attribute -> cases.add(of("fields", attribute.name(), false)));
    if (action.parameters().stream()
        .noneMatch(parameter -> parameter.name().equals("pagination"))) {
      return cases;
    }
    for (String key :
        action.annotation(Sortable.class).map(Sortable::value).orElse(new String[0])) {
      cases.addAll(
          List.of(
              of("order", key, false),
              of("order", "-" + key, false),
              of("pagination", "by=" + key + ",items=1", false)));
    }
    action.annotations(Filterable.class).stream()
        .flatMap(filterable -> Stream.of(filterable.value()))
        .filter(path -> !path.contains("*"))
        .flatMap(
            path ->
                Stream.of("=1", "!=a", "=*a%25_*", ">=2024-01-01", "!", "!!")
                    .map(test -> path + test))
        .forEach(filter -> cases.add(of("filters", filter, false)));
    cases.addAll(
        List.of(
            of("pagination", "page=2,items=1,total_count=true", false),
            of("pagination", "page=0", true),
            of("order", "notInTheContract", true),
            of("filters", "notInTheContract=1", true)));
    return cases;
  }

  private static Case of(String name, String text, boolean invalid) {
    return new Case("parameter /" + name + " = " + text, invalid, () -> Map.of(name, text));
  }
}
