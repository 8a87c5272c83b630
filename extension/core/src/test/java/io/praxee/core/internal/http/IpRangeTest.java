package io.praxee.core.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IpRangeTest {
  @Test
  void aBlockHoldsTheAddressesThatShareItsPrefix() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      int network = random.nextInt();
      int address = network ^ (1 << random.nextInt(32));
      int bits = random.nextInt(33);
      assertThat(
              IpRange.parse(dotted(network) + "/" + bits)
                  .orElseThrow()
                  .contains(IpRange.address(dotted(address))))
          .isEqualTo(Integer.numberOfLeadingZeros(network ^ address) >= bits);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "localhost",
        "10.0.0",
        "10.0.0.256",
        "010.0.0.1",
        "10.0.0.0/33",
        "10.0.0.0/",
        "::1/129",
        "abc",
        ":::"
      })
  void namesAndBrokenAddressesAreRefused(String text) {
    assertThat(IpRange.parse(text)).isEmpty();
  }

  private static String dotted(int address) {
    return IntStream.of(24, 16, 8, 0)
        .mapToObj(shift -> Integer.toString(address >>> shift & 255))
        .collect(Collectors.joining("."));
  }
}
