package io.praxee.core.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentCodingTest {
  private static final int[] ALPHABET = "a0F%+ /?#&=[]{}|\"\\\n\0é€😀".codePoints().toArray();
  private final Random random = new Random(1);

  @Test
  void whatIsEncodedDecodesAsTheJdkDecodesIt() {
    for (int round = 0; round < 2000; round++) {
      String text = anyText();
      String encoded = PercentCoding.encode(text);
      assertThat(PercentCoding.decode(encoded)).isEqualTo(text);
      assertThat(URLDecoder.decode(encoded, UTF_8)).isEqualTo(text);
    }
  }

  @Test
  void aRepairedQueryIsLegalAndNeedsNoSecondRepair() {
    for (int round = 0; round < 2000; round++) {
      String repaired = PercentCoding.repair(anyText());
      assertThat(URI.create("/?" + repaired).getRawQuery()).isEqualTo(repaired);
      assertThat(PercentCoding.repair(repaired)).isEqualTo(repaired);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%", "a%4", "%zz", "%FF", "%C3", "%C0%AF", "%ED%A0%80"})
  void aBrokenEscapeIsRefused(String raw) {
    assertThat(PercentCoding.decode(raw)).isNull();
  }

  private String anyText() {
    return random
        .ints(random.nextInt(10), 0, ALPHABET.length)
        .mapToObj(i -> Character.toString(ALPHABET[i]))
        .collect(Collectors.joining());
  }
}
