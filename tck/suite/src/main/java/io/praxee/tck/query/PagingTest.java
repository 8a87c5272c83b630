package io.praxee.tck.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class PagingTest extends FleetTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:page-size")
  @Tag("rule:query-conventions")
  void aDefaultAndAMaximumSizeAlwaysApply() {
    assertThat(http.get("/sailors").json().asJsonArray()).hasSize(25);
    assertThat(http.get("/sailors?limit=100").json().asJsonArray()).hasSize(100);
    refusal("/sailors?limit=101", "/limit", "max");
    refusal("/sailors?pagination=items=101", "/pagination", "max");
  }

  @Test
  @Tag("rule:page-size")
  void aCountIsAskedForAsAnyTruthValueIsWritten() {
    assertThat(http.get("/sailors?pagination=total_count=True").expect(200).header("Total-Count"))
        .containsOnlyDigits();
    http.get("/sailors?pagination=total_count=off").expect(200).expectHeader("Total-Count", null);
    refusal("/sailors?pagination=total_count=maybe", "/pagination", "type");
  }

  @Test
  @Tag("rule:page-links")
  void linksKeepTheOtherParametersAndNameThePageOnce() {
    String kept = "/sailors?fields=name%2Cjoined&note=a%20b&pagination=page%3D";
    Answer page =
        http.get(
                "/sailors?fields=name,joined&pagination=page=9,items=7,total_count=true&note=a%20b")
            .expectHeader("Total-Count", "120");
    String rest = "%2Citems%3D7%2Ctotal_count%3Dtrue";
    assertThat(links(page))
        .isEqualTo(
            Map.of(
                "next",
                kept + 10 + rest,
                "prev",
                kept + 8 + rest,
                "first",
                kept + 1 + rest,
                "last",
                kept + 18 + rest));
    assertThat(follow(page, "next").string("/0/name")).isEqualTo("S63");
    assertThat(links(follow(page, "last"))).containsOnlyKeys("prev", "first", "last");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:page-links")
  @Tag("rule:query-conventions")
  void limitAndOffsetHaveLinksOfTheirOwnKind(String store) {
    String boats = "/" + store + "/boats?";
    Answer page = http.get(boats + "order=-id&limit=2&offset=1").expectHeader("Total-Count", null);
    assertThat(ids(page)).containsExactly(6, 5);
    assertThat(links(page))
        .containsEntry("next", boats + "order=-id&limit=2&offset=3")
        .containsEntry("prev", boats + "order=-id&limit=2&offset=0");
    Answer counted = http.get(boats + "limit=3&pagination=total_count=true");
    assertThat(ids(follow(counted, "last").expectHeader("Total-Count", "7"))).containsExactly(7);
    refusal(boats + "offset=1&pagination=page=2", "/pagination", "conflict");
    refusal(boats + "limit=1&pagination=items=2", "/pagination", "conflict");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:page-choices")
  @Tag("rule:query-conventions")
  void anEmptyResultIsAnEmptyArrayOrByChoiceNoContent(String store) {
    Answer empty =
        http.get("/" + store + "/boats?filters=id=99&pagination=total_count=true")
            .expect(200, "[]")
            .expectHeader("Total-Count", "0");
    assertThat(links(empty))
        .containsOnlyKeys("first", "last")
        .allSatisfy((relation, link) -> assertThat(link).contains("page%3D1%2C"));
    http.get("/" + store + "/boats/by/99").expect(204, "").expectHeader("Total-Count", "0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:page-choices")
  void aContractMayChooseCursorsATotalAndAnOrder(String store) {
    Answer first = http.get("/" + store + "/boats/by/1").expectHeader("Total-Count", "3");
    assertThat(ids(first)).containsExactly(6, 2);
    Answer second = follow(first, "next").expectHeader("Total-Count", "3");
    assertThat(ids(second)).containsExactly(1);
    assertThat(links(second)).containsOnlyKeys("first");
    assertThat(ids(follow(second, "first"))).containsExactly(6, 2);
    follow(http.get("/" + store + "/boats/by/1?pagination=total_count=false"), "next")
        .expectHeader("Total-Count", null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length",
        "-length",
        "name",
        "note",
        "-note",
        "-maker.name,note",
        "-hull",
        "active,-note",
        "tagCount"
      })
  @Tag("rule:cursor-walk")
  void aCursorWalksOverTiesNullsAndCommasThoughItsFieldIsNotSelected(String order) {
    for (String store : List.of("list", "sql")) {
      String all = "/" + store + "/boats/all?fields=id&order=" + order;
      List<Integer> walked = new ArrayList<>();
      walk(all + "&pagination=items=1,by=" + order.replaceAll("^-|,.*", ""), walked::addAll);
      assertThat(walked).as(store).hasSize(7).isEqualTo(ids(http.get(all)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:cursor-walk")
  void insertsAndDeletesDuringAWalkNeitherSkipNorRepeat(String store) {
    String boats = "/" + store + "/boats/";
    List<Integer> walked = new ArrayList<>();
    Deque<Integer> visitors = new ArrayDeque<>();
    try {
      walk(
          boats + "all?order=-note&pagination=by=note,items=2",
          ids -> {
            walked.addAll(ids);
            if (walked.size() == 4) {
              http.delete(boats + visitors.pop()).expect(204);
            }
            // One comes before the cursor, and one joins the nulls at the end.
            for (String note : walked.size() > 6 ? List.<String>of() : List.of("", "?note=zzz")) {
              visitors.push(100 + walked.size() * 10 + note.length());
              http.request("PUT", boats + visitors.element() + note).send().expect(204);
            }
          });
    } finally {
      visitors.forEach(id -> http.delete(boats + id).expect(204));
    }
    assertThat(walked)
        .doesNotHaveDuplicates()
        .contains(120)
        .filteredOn(id -> id < 100)
        .containsExactly(1, 6, 7, 5, 3, 4, 2);
  }

  @Test
  @Tag("rule:cursor-format")
  void aCursorThatDoesNotFitIsRefused() {
    String next =
        Objects.requireNonNull(links(http.get("/sql/boats?pagination=by=length")).get("next"));
    refusal(next + "&order=-length", "/pagination", "conflict");
    refusal(next.replace("after%3DA", "after%3DB"), "/pagination", "format");
    refusal(next.replaceFirst("....%2Citems", "%2Citems"), "/pagination", "format");
    refusal("/sql/boats?pagination=after=", "/pagination", "format");
    assertThat(refusal("/sailors?pagination=by=name", "/pagination", "not_allowed"))
        .contains("no cursors");
  }

  @Test
  @Tag("rule:query-limits")
  void aLongQueryKeepsItsNextLinkWithinWhatServersSend() {
    Answer page =
        http.get(
            "/list/boats?pagination=page=2,total_count=true&filters=name!=" + "a".repeat(3900));
    assertThat(links(page)).containsOnlyKeys("next");
    assertThat(ids(follow(page, "next"))).containsExactly(7);
  }

  @Test
  @Tag("rule:query-limits")
  void aQueryOfManyCommasIsMeasuredAsItsLinksWriteIt() {
    refusal("/list/boats?x=" + ",".repeat(3000), "", "too_long");
  }

  @Test
  @Tag("rule:query-href")
  void anHrefCarriesAQuery() {
    String sailors = http.contextPath() + "/sailors";
    assertThat(http.get("/sailors/hrefs?offset=3&fields=name,joined&x=1").strings(""))
        .containsExactly(sailors + "?fields=name%2Cjoined&offset=3", sailors, sailors + "?limit=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "sql"})
  @Tag("rule:cursor-format")
  void aCursorOfTheFirstFormatStillWorks(String store) {
    String all = "/" + store + "/boats/all?order=length,-note&pagination=after=";
    assertThat(ids(http.get(all + "ASwePdMAAAACMTL_____AAAAATQ"))).containsExactly(2, 5, 6, 7);
  }

  @Test
  @Tag("rule:query-limits")
  void aCursorHoldsAnyTextButNoneThatOutgrowsALink() {
    Answer first = http.get("/sailors/logs?limit=1").expect(200);
    assertThat(follow(first, "next").string("/0/text")).isEqualTo("b");
    refusal("/sailors/logs?limit=3", "/pagination", "too_long");
    assertThat(ids(http.get("/sailors/logs?limit=3&offset=0"))).containsExactly(1, 2, 3);
  }

  @Test
  @Tag("rule:query-store")
  void aStoreOfItsOwnIsToldWhatToRead() {
    assertThat(
            http.get("/sailors/plan?fields=id&filters=text=a,b&order=-text&limit=2&offset=4")
                .strings(""))
        .containsExactly("[id]", "text EQUAL [a, b]", "[-text, -id]", "4+3");
  }

  private void walk(String start, Consumer<List<Integer>> each) {
    String next = start;
    for (int pages = 0; next != null; pages++) {
      assertThat(pages).isLessThan(20);
      Answer page = http.get(next);
      each.accept(ids(page));
      next = links(page).get("next");
    }
  }
}
