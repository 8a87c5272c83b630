package io.praxee.jpa.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Looks at the SQL that reaches the driver. */
@ParameterizedClass
@MethodSource("io.praxee.jpa.query.Backend#available")
class StatementsTest {
  private static final Pattern COLUMN = Pattern.compile("\\b[a-z]\\w*\\.(\\w+)|\\b(\\w+) as a\\d");

  @Parameter Backend backend = Backend.HIBERNATE_H2;

  @Test
  @Tag("rule:sql-columns")
  void onlySelectedColumnsAreRead() {
    assertThat(sql("fields=name,price"))
        .singleElement()
        .satisfies(
            sql -> assertThat(columnsOf(sql)).containsExactly("name", "price"),
            sql -> assertThat(sql).doesNotContain("owner"));
    assertThat(columnsOf(sql("fields=owner.name").get(0))).containsOnly("fullname", "id");
    assertThat(columnsOf(sql("fields=parts.colour").get(1))).containsOnly("colour", "id");
  }

  @Test
  @Tag("rule:sql-mapping")
  void aComputedAttributeReadsWhatItNeeds() {
    assertThat(sql("fields=summary"))
        .map(StatementsTest::columnsOf)
        .satisfiesExactly(
            items -> assertThat(items).containsOnly("name", "city", "id"),
            parts -> assertThat(parts).containsOnly("amount", "id"));
  }

  @Test
  @Tag("rule:sql-bound")
  void filtersOrderAndPagingRunInTheDatabaseWithBoundValues() {
    assertThat(
            sql(
                "filters=(name=*zebra*)or(in_stock=4711,4712)or(note=quagga)&order=-price&offset=3"))
        .singleElement()
        .asString()
        .containsPattern("where .*name.* like .*stock in \\(\\?, ?\\?\\).*note ?= ?\\?")
        .containsPattern("order by .* desc.* (limit|fetch first|fetch next) \\?")
        .contains("offset ?")
        .doesNotContain("zebra", "4711", "quagga");
  }

  @Test
  @Tag("rule:sql-statements")
  void theNumberOfStatementsDependsOnTheSelectionAlone() {
    for (int limit : List.of(5, 100)) {
      String page = "limit=" + limit + "&fields=";
      assertThat(sql(page + "box,owner,model.owner,tagCount,largestPart")).hasSize(1);
      assertThat(sql(page + "id&filters=(tags=a)or(parts.amount=1)")).hasSize(1);
      assertThat(sql(page + "id&pagination=total_count=true")).hasSize(2);
      assertThat(sql(page + "tags,crates,labels,parts")).hasSize(5);
      assertThat(sql(page + "owner.items.parts")).hasSize(3);
    }
  }

  @Test
  @Tag("rule:sql-statements")
  @Tag("rule:sql-cursor-ranges")
  void aCursorTakesThreeStatementsAtMostThatAnIndexCanSeek() {
    String next = "items?order=-price&pagination=by=price,items=7";
    int pages = 0;
    while (!next.isEmpty()) {
      String page = next;
      assertThat(backend.statementsOf(() -> Application.get(backend, page)))
          .hasSizeBetween(1, 3)
          .noneMatch(sql -> sql.contains(" or "));
      next = Application.get(backend, page).next().orElse("");
      pages++;
    }
    assertThat(pages).isEqualTo(9);
  }

  @Test
  @Tag("rule:sql-bound")
  void aValueThatTheDatabaseCannotHoldIsNoServerError() {
    Application.TRIAL.set(
        query ->
            backend.read(unit -> Items.MAPPING.in(unit).where("this.name = ?1", "\0").page(query)));
    assertThat(Application.get(backend, "items/trial").status())
        .isEqualTo(backend.name().endsWith("H2") ? 200 : 400);
  }

  private List<String> sql(String query) {
    return backend.statementsOf(
        () -> assertThat(Application.get(backend, "items?" + query).status()).isEqualTo(200));
  }

  private static List<String> columnsOf(String sql) {
    return COLUMN
        .matcher(sql.substring(0, sql.indexOf(" from ")))
        .results()
        .map(found -> found.group(found.group(1) == null ? 2 : 1))
        .toList();
  }
}
