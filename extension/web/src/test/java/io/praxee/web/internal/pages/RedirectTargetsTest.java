package io.praxee.web.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedirectTargetsTest {

  private static final List<String> PIECES =
      List.of(
          "/",
          "//",
          "\\",
          "@",
          ":",
          ".",
          "..",
          "?",
          "#",
          " ",
          "\t",
          "%",
          "%2F",
          "[",
          "é",
          "https:",
          "shop.example",
          "other.example");

  @Test
  void whateverPassesStaysOnThisHost() {
    RedirectTargets targets = new RedirectTargets(new RedirectTargets.Settings(List.of()));
    URI current = URI.create("https://shop.example/a/b");
    Random random = new Random(1);

    List<URI> passed =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(1, 7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
            .limit(20_000)
            .flatMap(target -> targets.resolve(target, current).stream())
            .toList();

    assertThat(passed)
        .hasSizeGreaterThan(1000)
        .allSatisfy(
            url ->
                assertThat(url.toString())
                    .matches("https://shop\\.example:?([/?#][!-\\[\\]-~]*)?"));
  }
}
