package io.praxee.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Mode;
import io.praxee.Settings;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.MistakesException;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.json.JsonValue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  record Limits(
      @Default("1MB") long bodySize, @Default("8") @Max(64) @Doc("How deep.") int depth) {}

  record Mirror(URI url, @Default("30s") Duration timeout) {}

  record Core(
      @Default("production") Mode mode,
      Limits limits,
      @Default("false") boolean strict,
      @Default("[\"a\", \"b,c\"]") List<String> origins,
      Map<String, Integer> quotas,
      List<Mirror> mirrors,
      Optional<Mirror> backup,
      @Nullable Path spool) {}

  record Secrets(
      @Size(min = 32) String secret,
      @Settings.Secret int pin,
      int port,
      @Size(max = 5) String url) {}

  record Range(@Default("1") int low, @Default("9") int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("low exceeds high.");
      }
    }
  }

  private final Mistakes mistakes = new Mistakes();

  private Configuration configured(
      Map<String, String> properties, Map<String, String> environment) {
    return new Configuration(
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .withSources(
                new PropertiesConfigSource(properties, "app", 100),
                new EnvConfigSource(environment, 300))
            .build(),
        mistakes);
  }

  private static Map<String, Value> file(String name, String text) throws IOException {
    return SettingsFile.read(
        "praxee", name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void defaultsNeedNoSource() {
    assertThat(configured(Map.of(), Map.of()).read("praxee", Core.class))
        .isEqualTo(
            new Core(
                Mode.PRODUCTION,
                new Limits(1 << 20, 8),
                false,
                List.of("a", "b,c"),
                Map.of(),
                List.of(),
                Optional.empty(),
                null));
    assertThat(mistakes.all()).isEmpty();
  }

  @Test
  void readsEveryShape() {
    Configuration configuration =
        configured(
            Map.of(
                "praxee.mode", "Development ",
                "praxee.limits.body-size", "64KB",
                "praxee.strict", "on",
                "praxee.origins", "x, y\\,z",
                "praxee.quotas.eu.west", "010",
                "praxee.mirrors[10].url", "http://b",
                "praxee.mirrors[2].url", "http://a",
                "praxee.mirrors[2].timeout", "PT1M",
                "praxee.backup.url", "http://c",
                "praxee.spool", "spool"),
            Map.of());
    Duration usual = Duration.ofSeconds(30);
    assertThat(configuration.read("praxee", Core.class))
        .isEqualTo(
            new Core(
                Mode.DEVELOPMENT,
                new Limits(65536, 8),
                true,
                List.of("x", "y,z"),
                Map.of("eu.west", 10),
                List.of(
                    new Mirror(URI.create("http://a"), Duration.ofMinutes(1)),
                    new Mirror(URI.create("http://b"), usual)),
                Optional.of(new Mirror(URI.create("http://c"), usual)),
                Path.of("spool")));
    assertThat(mistakes.all()).isEmpty();
    assertThat(configuration.unknownKeys()).isEmpty();
  }

  @Test
  void profilesAndVariablesOverride() {
    Configuration configuration =
        configured(
            Map.of(
                "mp.config.profile",
                "dev",
                "praxee.limits.depth",
                "1",
                "%dev.praxee.limits.depth",
                "2",
                "%dev.praxee.quotas.a",
                "3",
                "%prod.praxee.quotas.b",
                "4",
                "praxee.limits.body-size",
                "5",
                "praxee.origins",
                ""),
            Map.of(
                "PRAXEE_LIMITS_BODY_SIZE",
                "6",
                "PRAXEE_QUOTAS_US",
                "7",
                "PRAXEE_MIRRORS_0__URL",
                "http://a"));
    Core core = configuration.read("praxee", Core.class);
    assertThat(core.limits()).isEqualTo(new Limits(6, 2));
    assertThat(core.quotas()).isEqualTo(Map.of("a", 3, "us", 7));
    assertThat(core.mirrors()).extracting(Mirror::url).containsExactly(URI.create("http://a"));
    assertThat(core.origins()).isEmpty();
    assertThat(configuration.unknownKeys()).isEmpty();
  }

  @Test
  void badValuesAreAllReportedAndLeaveTheDefaults() {
    Core core =
        configured(
                Map.of(
                    "praxee.mode",
                    "dev",
                    "praxee.strict",
                    "ture",
                    "praxee.limits.depth",
                    "65",
                    "praxee.limits.body-size",
                    "${unset}"),
                Map.of())
            .read("praxee", Core.class);
    assertThat(core.limits()).isEqualTo(new Limits(1 << 20, 8));
    assertThat(mistakes.all()).hasSize(4);
    assertThat(String.join("\n", mistakes.all()))
        .contains(
            "praxee.mode: \"dev\" from PropertiesConfigSource[source=app]",
            "one of production, development",
            "true or false",
            "64. (How deep.)",
            "names a key that is not set");
  }

  @Test
  void aMissingValueEndsTheReading() {
    assertThatThrownBy(() -> configured(Map.of(), Map.of()).read("app", Mirror.class))
        .isInstanceOf(MistakesException.class)
        .hasMessageContainingAll("app.url", "a URI", "APP_URL");
  }

  @Test
  void secretsAreMasked() {
    configured(
            Map.of(
                "app.secret",
                "hunter2",
                "app.pin",
                "hunter3",
                "app.port",
                "${app.secret}",
                "app.url",
                "db://me:hunter4@host?password=hunter5"),
            Map.of())
        .tryRead("app", Secrets.class);
    assertThat(mistakes.all()).hasSize(4).noneMatch(mistake -> mistake.contains("hunter"));
  }

  @Test
  void aConstructorMayRefuse() {
    assertThat(configured(Map.of("app.low", "10"), Map.of()).read("app", Range.class))
        .isEqualTo(new Range(1, 9));
    assertThat(mistakes.all()).containsExactly("app: low exceeds high.");
  }

  @Test
  void unknownKeysGetTheNearestKnown() {
    Configuration configuration =
        configured(
            Map.of(
                "praxee.limits.bodysize",
                "1",
                "praxee.server.port",
                "1",
                "praxee.low",
                "2",
                "other",
                "x"),
            Map.of("PRAXEE_MOED", "x"));
    configuration.read("praxee", Core.class);
    configuration.read("praxee", Range.class);
    assertThat(configuration.unknownKeys())
        .containsExactly(
            "The setting PRAXEE_MOED is unknown and has no effect. Did you mean \"PRAXEE_MODE\"?",
            "The setting praxee.limits.bodysize is unknown and has no effect. Did you mean \"praxee.limits.body-size\"?");
  }

  @Test
  void aFileIsTheLowestSourceAndAListIsReplacedWhole() throws IOException {
    Configuration configuration =
        configured(Map.of("praxee.limits.depth", "2", "praxee.origins[0]", "z"), Map.of());
    Map<String, Value> lower =
        file("a.yaml", "\uFEFFlimits: {depth: 1, body-size: 010}\norigins: [x, y]\nspool: ~\n");
    Core core =
        configuration
            .bind("praxee", Core.class, configuration.values("praxee", Core.class, lower))
            .orElseThrow();
    assertThat(core.limits()).isEqualTo(new Limits(10, 2));
    assertThat(core.origins()).containsExactly("z");
    assertThat(core.spool()).isNull();
  }

  @Test
  void aMalformedFileIsRefusedWithoutQuotingIt() {
    assertThatThrownBy(() -> file("a.yml", "a: 1\nsecret: [hunter2\n"))
        .hasMessageContaining("line")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
    assertThatThrownBy(() -> file("a.yml", "a: 1\na: 2\n")).hasMessageContaining("praxee.a twice");
    assertThatThrownBy(() -> file("a.yml", "a: &loop [*loop]")).hasMessageContaining("levels deep");
  }

  @Test
  void aYamlFileNamesTheLibraryThatItLacks() throws Exception {
    URL[] core = {
      SettingsFile.class.getProtectionDomain().getCodeSource().getLocation(),
      JsonValue.class.getProtectionDomain().getCodeSource().getLocation()
    };
    try (var bare = new URLClassLoader(core, ClassLoader.getPlatformClassLoader())) {
      Method read =
          bare.loadClass(SettingsFile.class.getName())
              .getMethod("read", String.class, String.class, InputStream.class);
      assertThatThrownBy(() -> read.invoke(null, "praxee", "a.yaml", InputStream.nullInputStream()))
          .cause()
          .hasMessageContaining("org.snakeyaml:snakeyaml-engine");
    }
  }

  @Test
  void anyListSurvivesEscapingAndJoining() {
    Random random = new Random(4);
    for (int round = 0; round < 50; round++) {
      List<String> items =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(5), 0, 6)
                          .mapToObj(i -> "ab,=é:".substring(i, i + 1))
                          .collect(Collectors.joining()))
              .limit(1 + random.nextInt(4))
              .toList();
      String joined =
          items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
      assertThat(
              configured(Map.of("praxee.origins", joined), Map.of())
                  .read("praxee", Core.class)
                  .origins())
          .isEqualTo(items);
    }
  }
}
