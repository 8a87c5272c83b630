package io.praxee.web.internal.auth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.web.Authenticator;
import io.praxee.web.Caller;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Token token="demo-7f3a"                         | demo-7f3a            | {}
      Token token=demo-7f3a                           | demo-7f3a            | {}
      Bearer demo.part-two.part_3                     | demo.part-two.part_3 | {}
      bearer ZGVtbw==                                 | ZGVtbw==             | {}
      Token   token="demo", device="Ana phone"; v=2   | demo                 | {device=Ana phone, v=2}
      Token device="tablet", token="demo"             | demo                 | {device=tablet}
      Token token="demo,part2"                        | demo,part2           | {}
      Token token=""                                  | ''                   | {}
      """)
  void readsATokenAndItsOptions(String header, String value, String options) {
    Authorization.Token token = Authorization.of(header).token().orElseThrow();

    assertThat(token.value()).isEqualTo(value);
    assertThat(token.options()).hasToString(options);
  }

  @Test
  void otherHeadersHaveNoToken() {
    assertThat(List.of("Bearer ", "Bearer", "Basic ZGVtbzpkZW1v", ""))
        .allMatch(header -> Authorization.of(header).token().isEmpty());
  }

  @Test
  void anyQuotedParameterComesBack() {
    Random random = new Random(1);
    String awkward = "a \"\\,;=é";
    for (int run = 0; run < 2000; run++) {
      StringBuilder value = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, awkward.length())
          .forEach(at -> value.append(awkward.charAt(at)));

      assertThat(
              Authorization.of("Digest a=" + Authorization.quoted(value.toString()) + ", b=1")
                  .parameters())
          .isEqualTo(Map.of("a", value.toString(), "b", "1"));
    }
  }

  @Test
  void basicCredentialsComeInUtf8OrLatin1() {
    for (byte[] pair : List.of("zoë:größe".getBytes(UTF_8), "zoë:größe".getBytes(ISO_8859_1))) {
      assertThat(
              Authorization.of("BASIC  " + Base64.getEncoder().encodeToString(pair))
                  .userAndPassword())
          .contains(Map.entry("zoë", "größe"));
    }
  }

  /** The example in section 3.9.1 of RFC 7616. */
  @ParameterizedTest
  @CsvSource({
    "MD5, 8ca523f5e9506fed4657c9700eebdbec",
    "SHA-256, 753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"
  })
  void aDigestIsThatOfTheStandard(String algorithm, String response) {
    Map<String, String> fields =
        Map.of(
            "uri",
            "/dir/index.html",
            "nonce",
            "7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v",
            "nc",
            "00000001",
            "cnonce",
            "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ",
            "qop",
            "auth");
    String secret =
        Authenticator.Digest.Account.of(Caller.of("Mufasa"), "Circle of Life")
            .hash("Mufasa", "http-auth@example.org", algorithm);

    assertThat(DigestScheme.response(algorithm, secret, "GET", fields::get)).isEqualTo(response);
  }

  @Test
  void aCountPassesOnceWhileItIsAmongTheLatest64() {
    Random random = new Random(1);
    Set<Long> used = new HashSet<>(Set.of(0L));
    String state = null;
    long highest = 0;
    for (int run = 0; run < 5000; run++) {
      long count = Math.max(0, highest + (run % 100 == 0 ? 70 : random.nextInt(-80, 10)));
      String after = Nonces.afterUse(state, count);

      assertThat(after != null)
          .as("%d after %s", count, state)
          .isEqualTo(highest - count < 64 && used.add(count));
      if (after != null) {
        state = after;
        highest = Math.max(highest, count);
      }
    }
  }

  @Test
  void storedCountsOfFormatOneStayReadable() {
    assertThat(Nonces.afterUse("1 3 13", 2)).isEqualTo("1 3 15");
    assertThat(Nonces.afterUse("1 3 13", 1)).isNull();
    assertThat(Nonces.afterUse("2 3 13", 4)).isNull();
  }
}
