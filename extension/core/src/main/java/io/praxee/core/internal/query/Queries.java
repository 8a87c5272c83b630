package io.praxee.core.internal.query;

import io.praxee.Fieldset;
import io.praxee.Filterable;
import io.praxee.Key;
import io.praxee.OutgoingResponse;
import io.praxee.Page;
import io.praxee.Paged;
import io.praxee.Query;
import io.praxee.Sortable;
import io.praxee.Stage;
import io.praxee.Status;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.DocsDecorator;
import io.praxee.schema.Shape;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Attaches queries to the actions that take one, as a plugin would. */
public final class Queries {
  static final Key<QueryRules> RULES = Key.named("query");

  private final Binding binding;
  private final QuerySettings settings;
  private final Fieldsets fieldsets;

  public Queries(Binding binding, QuerySettings settings, Mistakes mistakes) {
    this.binding = binding;
    this.settings = settings;
    this.fieldsets = new Fieldsets(mistakes, settings.maxDepth());
  }

  public static DocsDecorator docs() {
    return new QueryDocs();
  }

  public void attachTo(ActionDefinition action) {
    List<Parameter> parameters =
        Stream.of(action.method().getParameters())
            .filter(parameter -> parameter.getType() == Query.class)
            .toList();
    if (parameters.isEmpty()) {
      Stream.of(Filterable.class, Sortable.class, Paged.class, Fieldset.class)
          .filter(type -> action.method().getAnnotationsByType(type).length > 0)
          .forEach(
              type ->
                  action.mistake(
                      "it has @" + type.getSimpleName() + ", but no Query parameter. Add one."));
      return;
    }
    Shape.Struct shape = parameters.size() == 1 ? shapeOf(parameters.get(0), action) : null;
    if (shape == null) {
      action.mistake(
          "it must have one Query<T> at most, and T must be a record or a bean with no JSON-B adapter or serializer.");
      parameters.forEach(parameter -> action.supply(parameter, exchange -> null));
      return;
    }
    QueryRules rules =
        QueryRules.of(
            action, shape, !returnsOne(action, shape, parameters.get(0)), fieldsets, settings);
    action.put(RULES, rules);
    action.addParams(rules.collection() ? QueryParams.class : QueryParams.Single.class);
    action.supply(
        parameters.get(0),
        exchange -> {
          RequestedQuery<Object> query = new QueryReader(rules, exchange.detach()).read();
          exchange.put(View.OF_REPLY, query::view);
          return query;
        });
    if (rules.collection()) {
      announcePages(action, rules);
    }
  }

  private Shape.@Nullable Struct shapeOf(Parameter parameter, ActionDefinition action) {
    Class<?> endpoint = action.endpoint().type();
    return parameter.getAnnotatedType() instanceof AnnotatedParameterizedType query
            && binding
                    .writer(
                        query.getAnnotatedActualTypeArguments()[0],
                        endpoint,
                        endpoint.getSimpleName() + "." + action.name())
                    .schema()
                    .shape()
                instanceof Shape.Struct struct
        ? struct
        : null;
  }

  private static boolean returnsOne(ActionDefinition action, Shape.Struct shape, Parameter query) {
    return action.bodyType().equals(shape.type())
        || action
            .bodyType()
            .equals(((ParameterizedType) query.getParameterizedType()).getActualTypeArguments()[0]);
  }

  private void announcePages(ActionDefinition action, QueryRules rules) {
    List<Integer> statuses =
        new ArrayList<>(List.of(action.annotation(Status.class).map(Status::value).orElse(200)));
    if (rules.paging().noContentIfEmpty()) {
      action.addResponse(204, "The page has no items.");
      statuses.add(204);
    }
    for (int status : statuses) {
      action.addResponseHeader(
          status,
          new ResponseHeader(
              "Link",
              false,
              "",
              "The pages `next`, `prev`, `first` and `last`, as far as they are known."));
      action.addResponseHeader(
          status,
          new ResponseHeader(
              "Total-Count",
              false,
              "[0-9]+",
              "The number of items that pass the filter, if `total_count` is true."));
    }
    action.before(
        Stage.RESPONSE,
        "pagination",
        exchange -> {
          if (exchange.response().status() < 300) {
            exchange
                .get(RequestedQuery.PAGE)
                .ifPresent(page -> announce(page, exchange.response(), rules));
          }
          return null;
        });
  }

  private void announce(Page<?> page, OutgoingResponse response, QueryRules rules) {
    String links = PageLinks.header(page.links(), settings.maxLinkLength());
    if (!links.isEmpty()) {
      response.addHeader("Link", links);
    }
    page.total().ifPresent(total -> response.header("Total-Count", Long.toString(total)));
    if (page.isEmpty() && rules.paging().noContentIfEmpty()) {
      response.status(204).body(null);
    }
  }
}
