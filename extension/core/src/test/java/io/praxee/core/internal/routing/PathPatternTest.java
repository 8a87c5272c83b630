package io.praxee.core.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathPatternTest {
  private final Random random = new Random(1);

  @Test
  void aFilledPathMatchesWithTheSameValues() {
    PathPattern pattern = PathPattern.parse("/a/{one}/café/{two}");
    for (int round = 0; round < 2000; round++) {
      String one = "x" + anyText("a./%+ ?#;é{");
      String two = anyText("a./%+ ?#;é{") + "x";
      String path = URI.create(pattern.fill(List.of(one, two))).getRawPath();
      assertThat(pattern.match(RequestPath.of(path)))
          .isEqualTo(Map.of("one", List.of(one), "two", List.of(two)));
    }
  }

  @Test
  void matchingAgreesWithARegularExpression() {
    PathPattern pattern = PathPattern.parse("/{one}.{two:b+}/*/a/{rest*}");
    Pattern model = Pattern.compile("/([^/]+)\\.(b+)/(.+?)/a/(.+?)");
    int matches = 0;
    for (int round = 0; round < 5000; round++) {
      String path = "/" + anyText("ab.") + ".b/" + anyText("a//") + "/" + anyText("a/") + "a";
      Matcher expected = model.matcher(path);
      Map<String, List<String>> captures = pattern.match(RequestPath.of(path));
      if (expected.matches()) {
        matches++;
        assertThat(captures.values().stream().map(values -> values.get(0)))
            .as(path)
            .containsExactly(
                expected.group(1), expected.group(2), expected.group(3), expected.group(4));
      } else {
        assertThat(captures).as(path).isNull();
      }
    }
    assertThat(matches).isBetween(500, 4500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", ".."})
  void aValueThatClientsWouldResolveAwayFillsNothing(String value) {
    assertThat(PathPattern.parse("/a/{b}").fill(List.of(value))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/{a", "/a}", "/{a}{b}", "/{}", "/{a:[}", "/a//b", "/:id", "/a?b=c", "/**"})
  void aMalformedPathIsRefused(String path) {
    assertThatThrownBy(() -> PathPattern.parse(path)).isInstanceOf(IllegalArgumentException.class);
  }

  private String anyText(String alphabet) {
    return random
        .ints(random.nextInt(6), 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
