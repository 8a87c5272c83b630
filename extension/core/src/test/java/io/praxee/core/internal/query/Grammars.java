package io.praxee.core.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Fieldset;
import io.praxee.Filterable;
import io.praxee.Sortable;
import io.praxee.core.internal.binding.Bench;
import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What must be true of the parsers of a query, whatever they are given. */
@Filterable(value = "*.name", fuzzy = true)
@Filterable({"id", "at", "state", "price", "next", "parts", "parts.price"})
@Sortable(value = "next.at", byDefault = "name,-at,state,price")
public final class Grammars {
  private static final int HEAD = 5;
  private static final Pattern POSITION = Pattern.compile("^At position (\\d+): ");
  private static final QuerySettings SETTINGS =
      new QuerySettings(25, 100, 1000, 4096, 10, 300, 1000, 50, 500, 6000);
  private static final PagingRules PAGING = new PagingRules(25, 100, 1000, false, false, false);

  enum State {
    OPEN,
    PAID
  }

  @Fieldset(name = "card", value = "name,next.id")
  record Thing(
      long id,
      @Nullable String name,
      @Nullable Instant at,
      State state,
      BigDecimal price,
      @Nullable Thing next,
      List<Thing> parts) {}

  private static final Thing BARE =
      new Thing(1, null, null, State.PAID, BigDecimal.ONE, null, List.of());
  private static final List<Thing> THINGS =
      List.of(
          BARE,
          new Thing(2, "a,b", Instant.EPOCH, State.OPEN, BigDecimal.TEN, BARE, List.of(BARE)),
          new Thing(3, "a,b", null, State.OPEN, BigDecimal.ZERO, BARE, List.of()));

  private final Bench bench = new Bench();
  private final Shape.Struct shape =
      (Shape.Struct) bench.binding.writer(Thing.class).schema().shape();
  private final Fieldsets fieldsets = new Fieldsets(bench.mistakes, SETTINGS.maxDepth());
  private final FilterRules filters =
      new FilterRules(
          shape,
          List.of(Grammars.class.getAnnotationsByType(Filterable.class)),
          SETTINGS.maxDepth(),
          Grammars::misdeclared);
  private final OrderRules orders =
      new OrderRules(
          shape, Grammars.class.getAnnotation(Sortable.class), List.of(), Grammars::misdeclared);
  private final List<SortKey> order = orders.withTieBreaker(orders.byDefault());

  /** Returns a valid clause, and valid values for {@link #checkCursor}. */
  public List<String> cursors() {
    String token = Cursors.of(THINGS.get(1), order);
    byte[] bytes = Base64.getUrlDecoder().decode(token);
    return List.of("after=" + token, new String(bytes, HEAD, bytes.length - HEAD, UTF_8));
  }

  /** Reads the text by each grammar. */
  public void check(String text) {
    accepted(text, () -> fields(text)).ifPresent(fields -> checkFields(text, fields));
    accepted(text, () -> filter(text)).ifPresent(filter -> checkFilter(text, filter));
    accepted(text, () -> orders.parse(text, "order", new Mentions())).ifPresent(this::checkOrder);
    checkPaging(text);
  }

  /** Reads the bytes as what follows a cursor's version and checksum. */
  public void checkCursor(byte[] values) {
    byte[] valid = Base64.getUrlDecoder().decode(Cursors.of(BARE, order));
    byte[] forged = Arrays.copyOf(valid, HEAD + values.length);
    System.arraycopy(values, 0, forged, HEAD, values.length);
    checkPaging("after=" + Base64.getUrlEncoder().withoutPadding().encodeToString(forged));
  }

  private void checkFields(String text, Fields fields) {
    assertThat(fields(text.replace('{', '(').replace('}', ')'))).isEqualTo(fields);
    assertThat(fields(text + "," + text)).isEqualTo(fields);
  }

  private void checkFilter(String text, Filter filter) {
    String twice = "(" + text + ")or(" + text + ")";
    Filter same = accepted(twice, () -> filter(twice)).orElse(filter);
    for (Thing thing : THINGS) {
      assertThat(InMemory.passes(thing, same)).isEqualTo(InMemory.passes(thing, filter));
    }
  }

  private void checkOrder(List<SortKey> asked) {
    List<SortKey> total = orders.withTieBreaker(asked);
    List<Thing> sorted = read(List.of(FilterParser.EVERYTHING), total);
    for (int i = 0; i < sorted.size(); i++) {
      assertThat(
              read(
                  Keyset.after(total, Cursors.read(Cursors.of(sorted.get(i), total), total, 0)),
                  total))
          .isEqualTo(sorted.subList(i + 1, sorted.size()));
    }
  }

  private void checkPaging(String text) {
    accepted(
            text,
            () ->
                new PagingParser(text, PAGING, orders, new Mentions())
                    .paging(List.of(), null, null))
        .ifPresent(
            paging -> {
              assertThat(paging.size()).isBetween(1, PAGING.maxSize());
              assertThat(paging.offset()).isBetween(0, PAGING.maxOffset());
              if (!paging.position().isEmpty()) {
                List<Thing> all = read(List.of(FilterParser.EVERYTHING), paging.order());
                List<Thing> rest =
                    read(Keyset.after(paging.order(), paging.position()), paging.order());
                assertThat(rest).isEqualTo(all.subList(all.size() - rest.size(), all.size()));
              }
            });
  }

  private Fields fields(String text) {
    return FieldsParser.parse(text, shape, fieldsets, SETTINGS.maxDepth());
  }

  private Filter filter(String text) {
    return FilterParser.parse(text, filters, SETTINGS, new Mentions());
  }

  /** Reads range after range, as a database does. */
  private static List<Thing> read(List<Filter> ranges, List<SortKey> by) {
    List<Thing> found = new ArrayList<>();
    for (Filter range : ranges) {
      found.addAll(InMemory.read(THINGS, new Slice(List.of(range), by, true, 0, 100)));
    }
    return found;
  }

  /** A refusal must name a position in the text. */
  private static <T> Optional<T> accepted(String text, Supplier<T> parser) {
    try {
      return Optional.of(parser.get());
    } catch (QueryError refusal) {
      assertThat(POSITION.matcher(refusal.detail()).results())
          .singleElement()
          .satisfies(
              at -> assertThat(Integer.parseInt(at.group(1))).isBetween(1, text.length() + 1));
      return Optional.empty();
    }
  }

  private static void misdeclared(String mistake) {
    throw new AssertionError(mistake);
  }
}
