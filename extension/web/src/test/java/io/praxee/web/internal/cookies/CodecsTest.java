package io.praxee.web.internal.cookies;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.plugin.Keys;
import io.praxee.web.internal.text.Encodings;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CodecsTest {

  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private final Random random = new Random(1);

  static Stream<Seal> seals() {
    Keys keys = purpose -> List.of(new byte[32]);
    return Stream.of(Seal.signing(keys, "tests"), Seal.encrypting(keys, "tests"));
  }

  @ParameterizedTest
  @MethodSource("seals")
  void aSealOpensOnlyUnderItsNameAndInItsTime(Seal seal) {
    for (int run = 0; run < 200; run++) {
      String text = text();
      String sealed = seal.close("a", text, NOW.plusSeconds(1));

      assertThat(seal.open("a", sealed, NOW)).contains(new Seal.Opened(text, false));
      assertThat(seal.open("b", sealed, NOW)).isEmpty();
      assertThat(seal.open("a", sealed, NOW.plusSeconds(1))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("seals")
  void noChangedOrShortenedSealOpens(Seal seal) {
    String sealed = seal.close("a", "\"ana\"", NOW.plusSeconds(60));
    for (int at = 0; at < sealed.length(); at++) {
      assertThat(seal.open("a", sealed.substring(0, at), NOW)).isEmpty();
      for (char other : "09Az.=-_ é".toCharArray()) {
        String changed = sealed.substring(0, at) + other + sealed.substring(at + 1);
        assertThat(seal.open("a", changed, NOW).isPresent())
            .as(changed)
            .isEqualTo(changed.equals(sealed));
      }
    }
  }

  @Test
  void anEncodedValueSurvivesBesideAnyOtherCookie() {
    for (int run = 0; run < 2000; run++) {
      String text = text();
      String header = text() + "; ours=" + Encodings.percentEncode(text, "%\",;\\+") + ";" + text();

      assertThat(CookieHeader.parse(List.of(header)).get("ours"))
          .map(Encodings::percentDecode)
          .containsExactly(text);
    }
  }

  private String text() {
    int[] awkward = "a4F%\";=,+.\\ \r\n\0é🏖".codePoints().toArray();
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(10), 0, awkward.length)
        .forEach(at -> text.appendCodePoint(awkward[at]));
    return text.toString();
  }
}
