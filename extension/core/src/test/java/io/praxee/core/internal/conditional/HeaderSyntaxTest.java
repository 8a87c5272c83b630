package io.praxee.core.internal.conditional;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HeaderSyntaxTest {
  private final Random random = new Random(4);

  private String text(int longest) {
    return random
        .ints(random.nextInt(longest), 0, 200)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void tagsOfAnyVersionReadBackAndStayApart() {
    for (int i = 0; i < 2000; i++) {
      String version = text(40);
      List<EntityTag> tags =
          List.of(
              EntityTag.of(version, "xml"),
              new EntityTag(true, "a, b"),
              EntityTag.of(version + ";xml", ""));
      assertThat(
              EntityTag.parseAll(
                  tags.stream().map(EntityTag::toString).collect(Collectors.joining(" ,\t"))))
          .isEqualTo(tags);
      assertThat(tags.get(0).withoutVariant())
          .isEqualTo(EntityTag.of(version, ""))
          .isNotEqualTo(tags.get(2).withoutVariant());
    }
  }

  @Test
  void onlyWhatStandsInQuotesIsATag() {
    String[] pieces = {"\"", "\"", "W/", "a", ",", " ", "\\"};
    for (int i = 0; i < 5000; i++) {
      String header =
          random
              .ints(random.nextInt(8), 0, pieces.length)
              .mapToObj(at -> pieces[at])
              .collect(Collectors.joining());
      assertThat(EntityTag.parseAll(header))
          .as(header)
          .allMatch(tag -> header.contains(tag.toString()));
    }
  }

  @Test
  void datesReadBackAndDamagedOnesAreNotMisread() {
    for (int i = 0; i < 1000; i++) {
      Instant time = Instant.ofEpochSecond(random.nextLong(4_000_000_000L));
      String text = HttpDates.format(time);
      assertThat(text).hasSize(29);
      assertThat(HttpDates.parse(text)).contains(time);
      String damaged =
          new StringBuilder(text).deleteCharAt(random.nextInt(text.length())).toString();
      assertThat(HttpDates.parse(damaged)).as(damaged).isEmpty();
    }
    assertThat(HttpDates.parse("Mon, 30 Feb 2025 00:00:00 GMT")).isEmpty();
  }
}
