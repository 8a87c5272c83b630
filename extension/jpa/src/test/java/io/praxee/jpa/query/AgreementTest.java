package io.praxee.jpa.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.jpa.query.Application.Answer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends the same random queries to a list and to a database. */
@Tag("rule:sql-agrees")
class AgreementTest {
  private static final int ROUNDS = Integer.getInteger("agreement.rounds", 60);
  private static final long SEED = Long.getLong("agreement.seed", 1);

  @ParameterizedTest
  @MethodSource("io.praxee.jpa.query.Backend#available")
  void aPageIsTheSame(Backend backend) {
    RandomQueries queries = new RandomQueries(SEED);
    int narrowed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> query = queries.next();
      query.put("offset", Integer.toString(queries.below(3)));
      query.put("pagination", "total_count=true,items=" + (1 + queries.below(70)));
      int total = Integer.parseInt(agreed(backend, query, Application.items(query)).total());
      narrowed += total > 0 && total < Stock.ITEMS.size() ? 1 : 0;
    }
    assertThat(narrowed).as("filters that some items pass and some fail").isGreaterThan(ROUNDS / 3);
  }

  @ParameterizedTest
  @MethodSource("io.praxee.jpa.query.Backend#available")
  void aWalkByCursorGivesTheWholeList(Backend backend) {
    RandomQueries queries = new RandomQueries(-SEED);
    for (int round = 0; round < ROUNDS / 3; round++) {
      Map<String, String> query = queries.next();
      String whole = Application.get("list", Application.items(query) + "&limit=100").body();
      String first = query.getOrDefault("order", "").replaceAll("^-|,.*", "");
      query.put("pagination", "by=" + first + ",items=" + (5 + queries.below(20)));
      StringJoiner walked = new StringJoiner(",", "[", "]");
      for (String next = Application.items(query); !next.isEmpty(); ) {
        Answer page = agreed(backend, query, next);
        walked.add(page.body().substring(1, page.body().length() - 1));
        assertThat(whole).as("%s", query).startsWith(walked.toString().replaceAll("]$", ""));
        next = page.next().orElse("");
      }
      assertThat(walked).as("%s", query).hasToString(whole);
    }
  }

  @ParameterizedTest
  @MethodSource("io.praxee.jpa.query.Backend#available")
  void withNoKeyTheEntitysIdentifierBreaksTies(Backend backend) {
    for (String spots : List.of("items/bays", "items/seats")) {
      String address = spots + "?order=-goods&pagination=page=2,items=5,total_count=true";
      assertThat(agreed(backend, spots, address).total()).isEqualTo("12");
    }
  }

  private static Answer agreed(Backend backend, Object query, String address) {
    Answer expected = Application.get("list", address);
    assertThat(expected.status()).as("%s gave %s", query, expected).isEqualTo(200);
    Answer actual = Application.get(backend, address);
    assertThat(actual.status()).as("%s", query).isEqualTo(200);
    int same =
        Math.max(
            0, Arrays.mismatch(actual.body().toCharArray(), expected.body().toCharArray()) - 60);
    assertThat(actual.body().substring(same))
        .as("%s, from %d", query, same)
        .isEqualTo(expected.body().substring(same));
    assertThat(actual).as("%s", query).isEqualTo(expected);
    return expected;
  }
}
