package io.praxee.core.internal.query;

import io.praxee.model.ActionModel;
import io.praxee.plugin.DocsDecorator;
import io.praxee.query.Fields;
import io.praxee.query.SortKey;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Tells the readers of an OpenAPI document what each action's query allows. */
final class QueryDocs implements DocsDecorator {
  @Override
  public void operation(ActionModel action, Map<String, Object> operation) {
    action
        .get(Queries.RULES)
        .ifPresent(
            rules -> {
              if (operation.get("parameters") instanceof List<?> parameters) {
                operation.put(
                    "parameters",
                    new ArrayList<>(
                        parameters.stream()
                            .map(PartialSchemas::asObject)
                            .filter(parameter -> describe(parameter, rules))
                            .toList()));
              }
              PartialSchemas.mark(operation);
            });
  }

  @Override
  public void document(String version, Map<String, Object> document) {
    PartialSchemas.addTo(document);
  }

  /** Returns false for a parameter with no valid value. */
  private static boolean describe(Map<String, Object> parameter, QueryRules rules) {
    String name = String.valueOf(parameter.get("name"));
    if (!"query".equals(parameter.get("in")) || !(rules.collection() || name.equals("fields"))) {
      return true;
    }
    PagingRules paging = rules.paging();
    String description =
        switch (name) {
          case "fields" -> fields(rules);
          case "filters" -> filters(rules.filters());
          case "order" -> order(rules.orders());
          case "sort" -> rules.orders().names().isEmpty() ? "" : "Another name for `order`.";
          case "pagination" -> pagination(rules);
          case "limit" ->
              ranged(
                  parameter,
                  1,
                  paging.maxSize(),
                  "The number of items; by default " + paging.size() + ".");
          case "offset" -> ranged(parameter, 0, paging.maxOffset(), "The number of items to skip.");
          default -> null;
        };
    if (description != null) {
      parameter.put("description", description);
    }
    return description == null || !description.isEmpty();
  }

  private static String ranged(
      Map<String, Object> parameter, int least, int most, String description) {
    Map<String, Object> schema = PartialSchemas.asObject(parameter.get("schema"));
    schema.put("minimum", least);
    schema.put("maximum", most);
    return description;
  }

  private static String fields(QueryRules rules) {
    return "The attributes to send, with commas between them. `a{b}`, `a(b)` and `a.b` all select from an object.\n\nAttributes: "
        + listed(Attributes.namesOf(rules.shape()))
        + ". Fieldsets: "
        + listed(rules.fieldsets().spellings(rules.shape()))
        + ".\n\nBy default: `"
        + spelled(rules.usual(), rules.shape())
        + "`.";
  }

  private static String spelled(Fields fields, Shape.Struct struct) {
    StringJoiner text = new StringJoiner(",");
    for (Attribute attribute : Attributes.of(struct)) {
      Fields inner = fields.attributes().get(attribute.name());
      Shape.Struct object = Attributes.objectIn(attribute);
      if (inner != null) {
        text.add(
            attribute.name()
                + (object == null || inner.attributes().isEmpty()
                    ? ""
                    : "(" + spelled(inner, object) + ")"));
      }
    }
    return text.toString();
  }

  private static String filters(FilterRules rules) {
    StringBuilder allowed = new StringBuilder();
    for (String name : rules.names()) {
      FilterRules.Rule rule = Objects.requireNonNull(rules.find(name));
      allowed
          .append("\n- `")
          .append(name)
          .append("`: ")
          .append(listed(rule.symbols()))
          .append(rule.fuzzy() ? "; a value may start or end with the wildcard `*`" : "");
    }
    return allowed.isEmpty()
        ? ""
        : "Conditions such as `a=1`, `a=1,2` (either), `a!` (not null) and `a!!` (null). Join them as `x&y` or `(x)and(y)`, and as `x|y` or `(x)or(y)`. Values are percent-decoded once more.\n"
            + allowed;
  }

  private static String order(OrderRules rules) {
    return rules.names().isEmpty()
        ? ""
        : "Attributes with commas between them; a leading `-` descends. Allowed: "
            + listed(rules.names())
            + "."
            + (rules.byDefault().isEmpty()
                ? ""
                : " By default: `"
                    + rules.byDefault().stream()
                        .map(SortKey::toString)
                        .collect(Collectors.joining(","))
                    + "`.");
  }

  private static String pagination(QueryRules rules) {
    PagingRules paging = rules.paging();
    return "Clauses with commas between them, such as `page=2,items="
        + paging.size()
        + "`.\n"
        + "\n- `page`: its number, from 1"
        + "\n- `items`: from 1 to "
        + paging.maxSize()
        + "; by default "
        + paging.size()
        + (rules.orders().hasKey()
            ? "\n- `by`: pages by cursor, ordered by one of "
                + listed(rules.orders().names())
                + "\n- `from`: with `by`, the value to start beyond\n- `after`: a cursor from a `next` link"
            : "")
        + "\n- `total_count`: whether to send `Total-Count`; by default "
        + paging.totalCount();
  }

  private static String listed(Collection<String> names) {
    return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
  }
}
