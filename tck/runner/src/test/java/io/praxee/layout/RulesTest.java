package io.praxee.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the manual and the tests together: a rule is an anchor in a page, which tests cite as a
 * tag.
 */
class RulesTest {
  private static final Path PROJECT = Path.of(System.getProperty("tck.project"));
  private static final Pattern RULE = Pattern.compile("<a id=\"([a-z0-9-]+)\"></a>");
  private static final Pattern CITATION = Pattern.compile("(?m)^ *@Tag\\(\"rule:([^\"]*)\"\\)");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");

  /** The pages that teach, compare or measure. Every other page is reference. */
  private static final Set<String> GUIDES =
      Set.of(
          "architecture.md",
          "coming-from.md",
          "contributing.md",
          "from-praxis.md",
          "getting-started.md",
          "performance.md",
          "rest-design.md",
          "sample.md",
          "settings.md",
          "tck.md",
          "tutorial.md");

  private static Map<String, String> pages;
  private static List<String> rules;
  private static List<String> citations;

  @BeforeAll
  static void read() throws IOException {
    pages = texts(PROJECT.resolve("docs"), ".md");
    pages.replaceAll((name, page) -> CODE.matcher(page).replaceAll(""));
    rules = found(RULE, pages);
    citations = found(CITATION, texts(PROJECT, "Test.java"));
  }

  @Test
  void everyRuleHasATest() {
    assertThat(rules).isNotEmpty();
    assertThat(missing(rules, citations)).as("rules that no test cites").isEmpty();
  }

  @Test
  void everyCitedIdIsARule() {
    assertThat(missing(citations, rules)).as("cited ids that no page has").isEmpty();
  }

  @Test
  void noIdIsUsedTwice() {
    assertThat(rules.stream().filter(id -> Collections.frequency(rules, id) > 1).distinct())
        .as("ids of several rules")
        .isEmpty();
  }

  @Test
  void everySectionOfAReferencePageHasARule() {
    List<String> bare = new ArrayList<>();
    pages.forEach(
        (file, page) -> {
          List<String> parts = List.of(page.split("\n(?=## )"));
          if (!GUIDES.contains(Path.of(file).getFileName().toString())) {
            parts.stream()
                .skip(parts.size() > 1 ? 1 : 0)
                .filter(section -> !RULE.matcher(section).find())
                .forEach(section -> bare.add(file + ": " + section.lines().findFirst().orElse("")));
          }
        });
    assertThat(bare).as("sections with no rule, on pages that GUIDES does not name").isEmpty();
  }

  private static List<String> missing(List<String> wanted, List<String> present) {
    return wanted.stream().filter(id -> !present.contains(id)).distinct().toList();
  }

  private static List<String> found(Pattern pattern, Map<String, String> texts) {
    return texts.values().stream()
        .flatMap(text -> pattern.matcher(text).results())
        .map(match -> match.group(1))
        .toList();
  }

  private static Map<String, String> texts(Path folder, String ending) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (name.endsWith(ending)) {
          texts.put(PROJECT.relativize(entry).toString(), Files.readString(entry));
        } else if (Files.isDirectory(entry) && !name.equals("target") && !name.startsWith(".")) {
          texts.putAll(texts(entry, ending));
        }
      }
    }
    return texts;
  }
}
