package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Together;
import io.praxee.tck.support.War;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rate limits. */
public class RateLimitTest extends SemanticsTest {
  private Call from(String address, String path) {
    return http.request("POST", path).header("X-Forwarded-For", address);
  }

  @Test
  @Tag("rule:rate-limit")
  void aCallerIsToldWhatIsLeftAndWhenToReturn() {
    as("ana", "POST", "/limited/caller")
        .send()
        .expect(204)
        .expectHeader("RateLimit-Limit", "2")
        .expectHeader("RateLimit-Remaining", "1")
        .expectHeader("RateLimit-Reset", "3600");
    as("ana", "POST", "/limited/caller?number=invalid")
        .send()
        .expect(400)
        .expectHeader("RateLimit-Remaining", "0");
    Answer refused =
        as("ana", "POST", "/limited/caller")
            .send()
            .expectProblem(429)
            .expectHeader("RateLimit-Remaining", "0");
    assertThat(Long.valueOf(String.valueOf(refused.header("Retry-After")))).isBetween(1L, 3600L);
    assertThat(refused.string("/detail")).contains("2 requests in 3600 s");
    as("bob", "POST", "/limited/caller").send().expect(204);
  }

  @Test
  @Tag("rule:rate-limit-by")
  void madeUpCredentialsDoNotHelp() {
    assertThat(
            IntStream.range(0, 3)
                .map(
                    i ->
                        from("192.0.2.1", "/limited/caller")
                            .header("Authorization", "Token " + i)
                            .send()
                            .status()))
        .containsExactly(204, 204, 429);
  }

  @Test
  @Tag("rule:rate-limit-by")
  void anAddressCountsWhoeverCallsAndSoDoesAnIpv6Network() {
    from("192.0.2.1", "/limited/address").header("X-User", "ana").send().expect(204);
    from("192.0.2.1", "/limited/address").header("X-User", "bob").send().expect(429);
    from("2001:db8:0:1::1", "/limited/address").send().expect(204);
    from("2001:db8:0:1::2", "/limited/address").send().expect(429);
    from("2001:db8:0:2::1", "/limited/address").send().expect(204);
  }

  @Test
  @Tag("rule:rate-limit-name")
  void actionsShareANamedCountExactly() {
    assertThat(
            Together.send(
                20, i -> as("user" + i, "POST", i % 2 == 0 ? "/limited/one" : "/limited/other")))
        .extracting(Answer::status)
        .containsOnly(204, 429)
        .filteredOn(status -> status == 204)
        .hasSize(5);
  }

  @Test
  @Tag("rule:rate-limits-off")
  void limitsCanBeSwitchedOff() {
    try (Deployed lenient =
        deploy(War.of(Limited.class).property("praxee.rate-limits.enforced", "false"))) {
      for (int i = 0; i < 2; i++) {
        lenient
            .http()
            .request("POST", "/limited/address")
            .send()
            .expect(204)
            .expectHeader("RateLimit-Limit", null);
      }
    }
  }
}
