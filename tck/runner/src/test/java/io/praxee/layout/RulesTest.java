package io.praxee.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the manual and the tests together: a rule is an anchor in a page, which tests cite as a
 * tag.
 */
class RulesTest {
  private static final Path PROJECT = Path.of(System.getProperty("tck.project"));
  private static final Pattern RULE = Pattern.compile("<a id=\"([a-z0-9-]+)\"></a>");
  private static final Pattern CITATION = Pattern.compile("@Tag\\(\"rule:([^\"]*)\"\\)");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");

  @Test
  void everyRuleHasATest() throws IOException {
    assertThat(citations()).as("the ids that tests cite").containsAll(rules());
  }

  @Test
  void everyCitedIdIsARule() throws IOException {
    assertThat(rules())
        .as("the ids in the manual")
        .doesNotHaveDuplicates()
        .containsAll(citations());
  }

  @Test
  void everySectionOfAReferencePageHasARule() throws IOException {
    List<String> bare =
        pages()
            .filter(page -> RULE.matcher(page).find())
            .flatMap(page -> Stream.of(page.split("\n(?=## )")).skip(1))
            .filter(section -> !RULE.matcher(section).find())
            .map(section -> section.lines().findFirst().orElseThrow())
            .toList();
    assertThat(bare).as("sections with no rule").isEmpty();
  }

  private static List<String> rules() throws IOException {
    return found(RULE, pages());
  }

  private static Set<String> citations() throws IOException {
    return new TreeSet<>(found(CITATION, texts(PROJECT, "Test.java")));
  }

  private static Stream<String> pages() throws IOException {
    return texts(PROJECT.resolve("docs"), ".md").map(page -> CODE.matcher(page).replaceAll(""));
  }

  private static List<String> found(Pattern pattern, Stream<String> texts) {
    return texts
        .flatMap(text -> pattern.matcher(text).results())
        .map(match -> match.group(1))
        .toList();
  }

  private static Stream<String> texts(Path folder, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (name.endsWith(ending)) {
          texts.add(Files.readString(entry));
        } else if (Files.isDirectory(entry) && !name.equals("target") && !name.startsWith(".")) {
          texts(entry, ending).forEach(texts::add);
        }
      }
    }
    return texts.stream();
  }
}
