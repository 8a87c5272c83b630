package io.praxee.openapi.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextFormsTest {
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "on",
          "No",
          "null",
          "~",
          "200",
          "1.0",
          "010",
          "1e3",
          "2024-01-31",
          "a: b",
          "a #b",
          "- a",
          "a\nb\n",
          "trailing ",
          "\"",
          "é😀",
          "\u0001",
          "/{id}",
          "$ref",
          "<<");

  private static Object tree(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 5)) {
      case 0 -> TEXTS.get(random.nextInt(TEXTS.size()));
      case 1 -> random.nextBoolean();
      case 2 -> random.nextInt();
      case 3 -> Stream.generate(() -> tree(random, depth - 1)).limit(random.nextInt(4)).toList();
      default ->
          random
              .ints(random.nextInt(4), 0, TEXTS.size())
              .mapToObj(TEXTS::get)
              .distinct()
              .collect(
                  Collectors.toMap(
                      name -> name,
                      name -> tree(random, depth - 1),
                      (a, b) -> a,
                      LinkedHashMap::new));
    };
  }

  @Test
  void anyTreeSurvivesYamlAndJson() {
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      Object tree = Map.of("root", tree(random, 3));
      assertThat(YamlText.read(YamlText.write(tree))).isEqualTo(tree);
      assertThat(JsonText.read(JsonText.write(tree))).hasToString(tree.toString());
    }
  }

  @Test
  void quotesWhatOlderYamlWouldMisread() {
    assertThat(YamlText.write(Trees.object("200", "no", "day", "2024-01-31", "type", "string")))
        .isEqualTo("\"200\": \"no\"\nday: \"2024-01-31\"\ntype: string\n");
  }
}
