package io.praxee.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds {@code docs/settings.md} to the settings records, or rewrites it from them. */
class SettingsPageTest {
  private static final String REWRITE =
      "mvn test -Dquick -pl tck/runner -am -Dtest=SettingsPageTest -Dmanual.rewrite";
  private static final Pattern KEY = Pattern.compile("(?<![\\w./-])praxee(\\.[a-z][a-z0-9-]*){2,}");
  private static final String PAGE =
      """
      <!-- Generated from the settings records by: %s -->
      # Settings and limits

      Every key of every module. [Configuration](configuration.md) says where to set them, and how to write sizes, durations
      and lists. Only the [embedded server](embedded.md) reads `praxee.server.*`.

      | Key | Values | Default | Meaning |
      |---|---|---|---|
      %s
      ## Fixed limits

      | Limit | Value |
      |---|---|
      %s\
      """;

  private static DeclaredSettings declared;

  @BeforeAll
  static void readTheModules() throws IOException, ReflectiveOperationException {
    List<URL> classPath = new ArrayList<>();
    for (Path entry : Project.classPath()) {
      classPath.add(entry.toUri().toURL());
    }
    // It stays open, because records are reflected on later.
    declared =
        new DeclaredSettings(
            Project.sources(),
            new URLClassLoader(
                classPath.toArray(URL[]::new), SettingsPageTest.class.getClassLoader()));
  }

  @Test
  void thePageIsCurrent() throws IOException {
    Path file = Project.ROOT.resolve("docs/settings.md");
    if (Boolean.getBoolean("manual.rewrite")) {
      Files.writeString(file, page());
    }

    assertThat(file).as("A stale page. Rewrite it with: %s", REWRITE).hasContent(page());
  }

  @Test
  void everyKeyHasADoc() {
    assertThat(declared.settings.values()).filteredOn(row -> row.meaning().isBlank()).isEmpty();
  }

  @Test
  void noRecordIsOverlooked() {
    assertThat(declared.overlooked())
        .as(
            "Records that no read(\"praxee...\", X.class) or Declaration.of(\"...\", X.class) names")
        .isEmpty();
  }

  @Test
  void theOtherPagesNameOnlyKeysThatExist() {
    Set<String> keys = declared.settings.keySet();
    Set<String> groups = keys.stream().map(SettingsPageTest::groupOf).collect(Collectors.toSet());

    assertThat(
            Project.pages().stream()
                .filter(page -> !page.endsWith("settings.md"))
                .flatMap(page -> KEY.matcher(Project.read(page)).results())
                .map(MatchResult::group)
                // Other groups belong to the plugins of examples.
                .filter(named -> groups.contains(groupOf(named)))
                .filter(named -> keys.stream().noneMatch(key -> covers(key, named))))
        .as("Keys in the manual that no record has")
        .isEmpty();
  }

  private static String groupOf(String key) {
    return key.split("\\.", -1)[1];
  }

  private static boolean covers(String key, String named) {
    String fixed = key.replaceFirst("[.\\[]<.*", "");
    return (fixed + ".").startsWith(named + ".") || (!fixed.equals(key) && named.startsWith(fixed));
  }

  private static String page() {
    return PAGE.formatted(
        REWRITE,
        declared.settings.values().stream()
            .sorted(Comparator.comparing(Setting::parent))
            .map(row -> row("`" + row.key() + "`", row.values(), row.fallback(), row.meaning()))
            .collect(Collectors.joining()),
        declared.fixedLimits.entrySet().stream()
            .map(limit -> row(limit.getKey(), limit.getValue()))
            .collect(Collectors.joining()));
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.strip().replaceAll("\\s+", " ").replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
