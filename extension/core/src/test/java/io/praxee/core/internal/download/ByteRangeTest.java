package io.praxee.core.internal.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteRangeTest {
  /**
   * Rack's results, except for overlaps, letters and the unit's case, where RFC 9110 has others.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bytes=0-                  | 7340       | 0-7339
      bytes=0-1                 | 7340       | 0-1
      bytes=2048-4095           | 7340       | 2048-4095
      bytes=7340-               | 7340       | ''
      bytes=7000-65535          | 7340       | 7000-7339
      bytes=-128                | 7340       | 7212-7339
      bytes=-0                  | 7340       | ''
      bytes=900-300             | 7340       | ignored
      bytes=0-63, 4096-4159,-16 | 7340       | 0-63 4096-4159 7324-7339
      bytes=0-4999,3000-7339    | 7340       | 0-7339
      bytes=0-                  | 0          | ignored
      bytes=4294967296-         | 6000000000 | 4294967296-5999999999
      bytes=512                 | 7340       | ignored
      bytes=NaN-NaN             | 7340       | ignored
      Bytes=0-63                | 7340       | 0-63
      bytes=-99999999999999999999 | 10       | 0-9
      bytes=000000000000000000001- | 10      | 1-9
      """)
  void recordedCases(String header, long size, String expected) {
    assertThat(
            ByteRange.parse(header, size, 16)
                .map(
                    ranges ->
                        ranges.stream()
                            .map(range -> range.first() + "-" + range.last())
                            .collect(Collectors.joining(" ")))
                .orElse("ignored"))
        .isEqualTo(expected);
  }

  @Test
  void everyByteThatIsAskedForIsSentOnce() {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      int size = 1 + random.nextInt(40);
      BitSet asked = new BitSet();
      StringJoiner header = new StringJoiner(",", "bytes=", "");
      for (int n = random.nextInt(5); n >= 0; n--) {
        int first = random.nextInt(50);
        int last = first + random.nextInt(10);
        switch (random.nextInt(4)) {
          case 0 -> {
            header.add("-" + first);
            asked.set(Math.max(0, size - first), size);
          }
          case 1 -> {
            header.add(first + "-");
            asked.set(first, 100);
          }
          default -> {
            header.add(first + "-" + last);
            asked.set(first, last + 1);
          }
        }
      }
      assertThat(
              ByteRange.parse(header.toString(), size, 16).orElseThrow().stream()
                  .flatMapToLong(range -> LongStream.rangeClosed(range.first(), range.last()))
                  .sorted()
                  .toArray())
          .as("%s of %d", header, size)
          .isEqualTo(asked.get(0, size).stream().asLongStream().toArray());
    }
  }

  @Test
  void noHeaderLeadsOutsideTheContent() {
    Random random = new Random(3);
    String[] pieces = {"-", "-", ",", " ", "0", "7", "99999999999999999999", "+", "x", "\"", "٣"};
    for (int i = 0; i < 5000; i++) {
      String header =
          "bytes="
              + random
                  .ints(random.nextInt(7), 0, pieces.length)
                  .mapToObj(at -> pieces[at])
                  .collect(Collectors.joining());
      assertThat(ByteRange.parse(header, 50, 16).orElse(List.of()))
          .as(header)
          .allMatch(
              range -> 0 <= range.first() && range.first() <= range.last() && range.last() < 50);
    }
  }
}
