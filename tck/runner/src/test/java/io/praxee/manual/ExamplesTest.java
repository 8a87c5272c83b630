package io.praxee.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compiles the Java examples of the README and the manual against the modules, in one run. */
class ExamplesTest {
  private static final String FAULTY = "faulty.md";
  private static final String MISTAKES =
      """
      ```java
      @Befor void misspelt() { ... }
      ```
      ```java
      return Reply.notFound().withNothing();
      ```
      ```java
      class Incomplete implements Converter<String> {}
      ```
      ```java
      @Route(path = "GET /")
      String show();
      ```
      ```java
      package com.acme;

      class WithNoImport { Reply<String> reply; }
      ```
      ```java
      void copy(Path file) { Files.readString(file); }
      ```
      ```java
      record Unclosed(int count {}
      ```
      """;

  private static Map<Boolean, List<String>> errorsByFaulty;

  @BeforeAll
  static void compile() throws IOException {
    try (Javac javac = new Javac()) {
      Examples examples = new Examples(javac);
      long fences = 0;
      for (Path page : Project.pages()) {
        String markdown = Project.read(page);
        fences +=
            markdown
                .lines()
                .filter(line -> line.strip().startsWith("```java") && !line.contains("javascript"))
                .count();
        examples.addPage(Project.ROOT.relativize(page).toString(), markdown);
      }
      assertThat(examples.blocks()).as("The blocks that were read").isPositive().isEqualTo(fences);
      examples.addPage(FAULTY, MISTAKES);
      errorsByFaulty =
          javac.errorsOf(examples.units()).stream()
              .collect(Collectors.partitioningBy(error -> error.startsWith(FAULTY)));
    }
  }

  @Test
  void everyExampleCompiles() {
    List<String> errors = errorsByFaulty.get(false);

    assertThat(errors)
        .withFailMessage(
            "These examples do not compile; see \"The manual\" in docs/tck.md.%n  %s",
            String.join("\n  ", errors))
        .isEmpty();
  }

  @Test
  void mistakesAreFoundOnTheirLines() {
    assertThat(errorsByFaulty.get(true))
        .extracting(error -> error.split(":", -1)[1])
        .containsOnly("2", "5", "8", "11", "17", "20", "23");
  }
}
