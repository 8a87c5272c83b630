package io.praxee.jpa.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.praxee.Query;
import io.praxee.jpa.Mapping;
import io.praxee.jpa.Rows;
import jakarta.persistence.NonUniqueResultException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("io.praxee.jpa.query.Backend#available")
class MappingTest {
  @Parameter Backend backend = Backend.HIBERNATE_H2;

  @Test
  @Tag("rule:sql-mistakes")
  void allThatDoesNotFitIsReportedAtOnce() {
    Mapping<Item> wrong =
        Items.MAPPING
            .path("name", "title")
            .path("made", "stock")
            .path("city", "tags")
            .expression("price", String.class, "this.name")
            .computed("summary", row -> "", "owner")
            .always("in_stock");
    assertThat(failureOf(wrong, "", Rows::page))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll(
            "Item.name: StoredItem stores no \"title\"",
            "Item.made: its type is not the stored one",
            "Item.city: it is stored as a collection",
            "Item.price: its type is not that of its expression",
            "Item.summary: it needs \"owner\", which is no basic value",
            "Item has no attribute \"in_stock\". Use the Java name.");
  }

  @Test
  @Tag("rule:sql-mistakes")
  void aComputedAttributeIsHeldToItsNeedsAndCannotBeFilteredBy() {
    Mapping<Item> greedy =
        Items.MAPPING.computed("summary", row -> row.get("note", String.class), "name");
    assertThat(failureOf(greedy, "fields=summary", Rows::page))
        .hasMessageContaining("reads \"note\", but needs only [name]");
    assertThat(failureOf(Items.MAPPING, "filters=summary=a", Rows::page))
        .hasMessageContaining("by summary, which the database cannot see");
  }

  @Test
  @Tag("rule:sql-columns")
  void whatIsNotSelectedIsEmptyUnlessItIsAlwaysRead() {
    List<Item> read = new ArrayList<>();
    run(
        Items.MAPPING.always("checked"),
        "fields=id&limit=1",
        (rows, query) -> {
          read.addAll(rows.page(query));
          return read;
        });
    assertThat(read.get(0))
        .extracting(Item::id, Item::checked, Item::name, Item::tags, Item::stock)
        .containsExactly(1L, Stock.ITEMS.get(0).checked(), null, List.of(), 0L);
  }

  @Test
  @Tag("rule:sql-where")
  void conditionsAddUpAndKeepTheirLiterals() {
    assertThat(
            run(
                    Items.MAPPING,
                    "fields=id",
                    (rows, query) ->
                        rows.where("this.id = ?2 or this.id in ?1", List.of(2L, 3L, 9L), 1L)
                            .where("this.id < ?1 and this.name <> 'this ?7'", 3L)
                            .page(query))
                .body())
        .isEqualTo("[{\"id\":1},{\"id\":2}]");
    assertThat(failureOf(Items.MAPPING, "", Rows::one))
        .isInstanceOf(NonUniqueResultException.class);
  }

  @Test
  @Tag("rule:sql-nested-limit")
  void tooManyNestedRowsAreRefused() {
    int tags = Stock.ITEMS.stream().mapToInt(Item::tagCount).sum();
    String all = "fields=tags&limit=100";
    assertThat(run(Items.MAPPING.maxNestedRows(tags), all, Rows::page).status()).isEqualTo(200);
    assertThat(run(Items.MAPPING.maxNestedRows(tags - 1), all, Rows::page))
        .returns(400, Application.Answer::status)
        .satisfies(refusal -> assertThat(refusal.body()).contains("too_many", "/fields"));
  }

  private Application.Answer run(
      Mapping<Item> mapping, String query, BiFunction<Rows<Item>, Query<Item>, List<Item>> work) {
    Application.TRIAL.set(asked -> backend.read(unit -> work.apply(mapping.in(unit), asked)));
    return Application.get(backend, "items/trial?" + query);
  }

  private Throwable failureOf(
      Mapping<Item> mapping, String query, BiFunction<Rows<Item>, Query<Item>, ?> work) {
    List<Throwable> thrown = new ArrayList<>();
    run(
        mapping,
        query,
        (rows, asked) -> {
          thrown.add(catchThrowable(() -> List.of(work.apply(rows, asked)).size()));
          return List.of();
        });
    return thrown.get(0);
  }
}
