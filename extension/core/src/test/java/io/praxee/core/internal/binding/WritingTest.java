package io.praxee.core.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import jakarta.json.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the writer's fast paths to what the JDK and Parsson write. */
class WritingTest {
  record Folder(String name, List<Folder> inside) {}

  record Lazy(String json) {
    @Override
    public String json() {
      return new Bench().write(List.of(json), "json");
    }
  }

  private final Bench bench = new Bench();
  private final Random random = new Random(1);

  @Test
  void anyCharacterMayStandAnywhereInAText() {
    List<String> texts = new ArrayList<>();
    for (int length : List.of(0, 1, 6, 7, 8, 9, 15, 16, 17, 1022, 1023, 1024, 40_000)) {
      for (String odd : List.of("", "\"", "\\", "\n", "\u001f", "\u007f", "é", "Ģ", "😀")) {
        for (int at = length; at >= 0; at -= 1 + length / 20) {
          texts.add("a".repeat(at) + odd + "z".repeat(length - at));
        }
      }
    }
    assertThat(bench.write(texts, "json"))
        .isEqualTo(Json.createArrayBuilder(texts).build().toString());
  }

  @Test
  void numbersOfEveryWidth() {
    List<Long> numbers =
        LongStream.concat(
                LongStream.iterate(1, power -> power * 10)
                    .limit(19)
                    .flatMap(power -> LongStream.of(power - 1, power, -power)),
                LongStream.of(Long.MAX_VALUE, Long.MIN_VALUE))
            .boxed()
            .toList();
    assertThat(bench.write(numbers, "json")).isEqualTo(numbers.toString().replace(" ", ""));
  }

  @Test
  void momentsOfEveryPrecision() {
    List<Instant> moments =
        Stream.of(1, 1000, 1_000_000, 1_000_000_000)
            .flatMap(
                step ->
                    random
                        .longs(1000, -10_000_000_000L, 270_000_000_000L)
                        .mapToObj(
                            second ->
                                Instant.ofEpochSecond(
                                    second, random.nextInt(1_000_000_000 / step) * (long) step)))
            .toList();
    assertThat(bench.write(moments, "json"))
        .isEqualTo(
            moments.stream()
                .map(Instant::toString)
                .collect(Collectors.joining("\",\"", "[\"", "\"]")));
  }

  @Test
  void aGetterMayWriteJsonOfItsOwn() {
    assertThat(bench.write(List.of("first", new Lazy("a")), "json"))
        .isEqualTo("[\"first\",{\"json\":\"[\\\"a\\\"]\"}]");
  }

  @Test
  void deepValuesAreWrittenAndEndlessOnesNamed() {
    Folder innermost = new Folder("a", new ArrayList<>());
    Folder root = innermost;
    for (int i = 0; i < 20; i++) {
      root = new Folder("a", List.of(root));
    }
    assertThat(bench.write(root, "json"))
        .isEqualTo("{\"name\":\"a\",\"inside\":[".repeat(21) + "]}".repeat(21));
    innermost.inside().add(root);
    assertThatIllegalStateException()
        .isThrownBy(() -> bench.write(innermost, "json"))
        .withMessageContaining("contains itself");
  }
}
