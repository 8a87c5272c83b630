package io.praxee.core.internal.query;

import io.praxee.Exchange;
import io.praxee.In;
import io.praxee.IncomingRequest;
import io.praxee.InputError;
import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.SortKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one request's query, and refuses it with the first mistake of each parameter. */
final class QueryReader {
  private final QueryRules rules;
  private final Exchange exchange;
  private final QueryParams given;
  private final Mentions mentions = new Mentions();
  private final List<InputError> errors = new ArrayList<>();

  QueryReader(QueryRules rules, Exchange exchange) {
    this.rules = rules;
    this.exchange = exchange;
    IncomingRequest request = exchange.request();
    this.given =
        rules.collection()
            ? request.params(QueryParams.class)
            : request.params(QueryParams.Single.class).widened();
  }

  RequestedQuery<Object> read() {
    checkLength();
    Fields fields = parsed("fields", given.fields(), this::fields);
    Filter filter = parsed("filters", given.filters(), this::filter);
    List<SortKey> order = order();
    Integer limit = within("limit", given.limit(), 1, rules.paging().maxSize());
    Integer offset = within("offset", given.offset(), 0, rules.paging().maxOffset());
    // A cursor can be read only against its order.
    Paging paging =
        order == null
            ? null
            : parsed(
                "pagination",
                given.pagination(),
                text ->
                    new PagingParser(text, rules.paging(), rules.orders(), mentions)
                        .paging(order, limit, offset));
    if (fields == null || filter == null || paging == null || !errors.isEmpty()) {
      throw QueryError.refusal(errors);
    }
    return new RequestedQuery<>(rules, exchange, given, fields, filter, paging, mentions);
  }

  /** Paging is counted apart, so that the links of a request that passes do too. */
  private void checkLength() {
    int most = rules.settings().maxLength();
    if (PageLinks.keptFrom(exchange.request().url()).length() > most + 1L
        || Objects.requireNonNullElse(given.pagination(), "").length()
            > rules.settings().maxLinkLength()) {
      throw QueryError.refusal(
          List.of(
              new InputError(
                  In.QUERY, "", "too_long", "The query has more than " + most + " characters.")));
    }
  }

  private Fields fields(String text) {
    if (text.isEmpty()) {
      return rules.usual();
    }
    Fields fields =
        FieldsParser.parse(text, rules.shape(), rules.fieldsets(), rules.settings().maxDepth());
    if (Selections.size(fields) > rules.settings().maxFields()) {
      throw new QueryError(
          "too_many", "A selection has at most " + rules.settings().maxFields() + " attributes.");
    }
    return fields;
  }

  private Filter filter(String text) {
    Filter filter = FilterParser.parse(text, rules.filters(), rules.settings(), mentions);
    if (!text.isEmpty()) {
      exchange.request().queryValues().keys().forEach(key -> refuseStray(key, text.length()));
    }
    return filter;
  }

  /** An unescaped ampersand would make a condition an unknown parameter, which is ignored. */
  private void refuseStray(String key, int end) {
    String name = new Tokens(key.substring(key.lastIndexOf('(') + 1)).upTo("!<>:");
    if (rules.filters().find(name) != null
        && exchange.action().parameters().stream()
            .noneMatch(declared -> declared.name().equals(key))) {
      throw new QueryError(
          "malformed",
          end,
          "the filter ends here, and its condition on "
              + name
              + " came as a parameter of its own. Send \"&\" as %26, or write (a=1)and(b=2).");
    }
  }

  private @Nullable List<SortKey> order() {
    String name = Objects.requireNonNullElse(given.sort(), "").isEmpty() ? "order" : "sort";
    return parsed(
        name,
        name.equals("sort") ? given.sort() : given.order(),
        text -> {
          if (name.equals("sort") && !Objects.requireNonNullElse(given.order(), "").isEmpty()) {
            throw new QueryError("conflict", "Give order or sort, not both.");
          }
          return rules.orders().parse(text, name, mentions);
        });
  }

  private @Nullable Integer within(String name, @Nullable Integer value, int least, int most) {
    if (value == null || (value >= least && value <= most)) {
      return value;
    }
    errors.add(
        new QueryError(value < least ? "min" : "max", "Must be from " + least + " to " + most + ".")
            .in(name));
    return null;
  }

  private <T> @Nullable T parsed(String name, @Nullable String text, Function<String, T> parser) {
    try {
      return parser.apply(Objects.requireNonNullElse(text, ""));
    } catch (QueryError error) {
      errors.add(error.in(name));
      return null;
    }
  }
}
