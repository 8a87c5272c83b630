package io.praxee.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.openapi.internal.tree.JsonText;
import io.praxee.openapi.internal.tree.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the goals on projects that are compiled apart from the plugin. */
class GoalsTest {
  private static final String SHOP =
      """
      package shop;
      import io.praxee.*;
      import io.praxee.plugin.*;
      import jakarta.annotation.*;
      import jakarta.enterprise.context.*;
      import jakarta.enterprise.inject.*;
      import jakarta.inject.Inject;
      import jakarta.validation.constraints.*;
      import java.util.*;

      record Book(long id, String title, Isbn isbn) {}
      record Isbn(String digits) {}
      record Draft(@Size(max = 200) String title) {}

      @Endpoint(version = "1") interface Books {
        @Route("GET /{id}") @Responds(404) default Book show(long id) { return null; }
        @Route("POST /") default Book create(@Payload Draft draft) { return null; }
        @Route("DELETE /{id}") default void delete(long id) {}
      }
      @ApplicationScoped class Plain implements Books {}
      @ApplicationScoped @Alternative class Unselected implements Books {}
      @ApplicationScoped @Alternative @Priority(1) class Preferred implements Books {
        Preferred() { throw new IllegalStateException("Controllers are not made."); }
      }

      @ApplicationScoped class Store {
        @Inject jakarta.persistence.EntityManager entities;
        @PostConstruct void connect() { entities.clear(); }
        String realm() { return "books"; }
      }
      @Dependent class Types {
        @Produces Converter<Isbn> isbn() {
          return new Converter<>() {
            public Isbn parse(String text) { return new Isbn(text); }
            public String format(Isbn isbn) { return isbn.digits(); }
          };
        }
      }
      @Settings("shop") record Own(@io.praxee.Default("nobody") String owner) {}
      @ApplicationScoped class Guard implements Plugin<Guard.Options> {
        record Options(int status, Optional<Boolean> eager) {}
        @Inject Store store;
        @Inject Own own;
        @Inject Instance<Runnable> absent;
        public Declaration<Options> prepare() { return Declaration.of("guard", Options.class); }
        public void setup(Setup setup, Options options) {
          absent.forEach(Runnable::run);
          options.eager().ifPresent(any -> store.connect());
          setup.eachAction(action -> action.addResponse(options.status(), store.realm() + " of " + own.owner()));
        }
      }
      """;

  @TempDir static Path folder;
  private static Path shop;
  private static Path published;

  @BeforeAll
  static void publish() throws Exception {
    shop = compile(SHOP);
    published = folder.resolve("site");
    OpenApiMojo goal = on(shop, new OpenApiMojo());
    goal.directory = published.toFile();
    goal.serverUrl = "https://shop.example/base";
    goal.execute();
  }

  @Test
  @Tag("rule:goal-routes")
  void routesNameTheSelectedAlternative() throws Exception {
    RoutesMojo goal = on(shop, new RoutesMojo());
    goal.file = folder.resolve("out/routes").toFile();
    goal.execute();
    assertThat(goal.file)
        .content()
        .hasLineCount(4)
        .containsPattern("1 +/books/\\{id} +GET +Books +show +\\S*Preferred");

    goal.format = "json";
    goal.execute();
    assertThat((List<?>) JsonText.read(Files.readString(goal.file.toPath()))).hasSize(3);
  }

  @Test
  @Tag("rule:goal-openapi")
  void theDocumentsHaveWhatPluginsAndConvertersAdd() throws IOException {
    String json = Files.readString(published.resolve("1/openapi.json"));

    assertThat(json)
        .contains("https://shop.example/base", "\"401\"", "books of Ana")
        .doesNotContain("digits", "x-praxee-stages");
    assertThat(JsonText.write(YamlText.read(Files.readString(published.resolve("1/openapi.yaml")))))
        .isEqualTo(json);
  }

  @Test
  @Tag("rule:goal-openapi")
  void theBrowserNeedsNoServer() {
    assertThat(published.resolve("index.html"))
        .content()
        .contains("src=\"assets/praxee.js\"", "Books_show");
    assertThat(published.resolve("assets/swagger-ui-bundle.js")).isNotEmptyFile();
  }

  @Test
  @Tag("rule:breaking-changes")
  void additionsBreakNoClient() throws Exception {
    Path grown =
        compile(
            SHOP.replace("long id, String title", "long id, int pages, String title")
                .replace("max = 200", "max = 300"));

    assertThatCode(check(grown, "1/openapi.json", "1/openapi.yaml")::execute)
        .doesNotThrowAnyException();
  }

  @Test
  @Tag("rule:breaking-changes")
  void eachBreakingChangeIsNamed() throws Exception {
    Path changed =
        compile(
            SHOP.replace("@Route(\"DELETE /{id}\") default void delete(long id) {}", "")
                .replace("@Responds(404)", "")
                .replace("long id, String title", "long id")
                .replace("max = 200) String title", "max = 50) String title, int year"));

    assertThatThrownBy(check(changed, "1/openapi.yaml")::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("DELETE /books/{id}: the route was removed")
        .hasMessageContaining("GET /books/{id}: status 404 was removed")
        .hasMessageFindingMatch("GET /books/\\{id}: response 200 .*title.* removed")
        .hasMessageFindingMatch("POST /books: payload .*year.* newly required")
        .hasMessageFindingMatch("POST /books: payload .*title.*50");
  }

  @Test
  @Tag("rule:breaking-changes")
  void aRemovedVersionBreaksItsClients() throws Exception {
    assertThatThrownBy(
            check(compile(SHOP.replace("version = \"1\"", "version = \"2\"")), "1/openapi.json")
                ::execute)
        .hasMessageContaining("Version 1 was removed");
  }

  @Test
  @Tag("rule:goal-check")
  void aMistakeInTheContractFailsTheBuild() throws Exception {
    Path mistaken =
        compile(
            SHOP.replace("show(long id)", "show(long key)")
                .replace("@Priority(1)", "")
                .replace("@ApplicationScoped class Plain", "class Plain"));

    assertThatThrownBy(check(mistaken)::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("Books.show", "\"id\"", "no bean implements this endpoint");
  }

  @Test
  @Tag("rule:goal-no-container")
  void aPluginThatNeedsAContainerIsNamedAndCanBeSwitchedOff() {
    CheckMojo goal = check(shop);
    goal.settings = Map.of("praxee.guard.eager", "true");
    assertThatThrownBy(goal::execute)
        .hasMessageContainingAll("Plugin guard", "EntityManager.clear needs a container");

    goal.settings = Map.of("praxee.guard.eager", "true", "praxee.guard.enabled", "false");
    assertThatCode(goal::execute).doesNotThrowAnyException();
  }

  @Test
  @Tag("rule:goal-no-container")
  void aPluginCanLookBeansUp() throws Exception {
    String looking =
        SHOP.replace(
                "@Inject Own own;",
                "@Inject Own own; @Inject Instance<Object> any; @Inject jakarta.enterprise.inject.spi.BeanManager manager;")
            .replace(
                "absent.forEach(Runnable::run);",
                """
                setup.mistake("Found " + any.select(Types.class).stream().count()
                    + " " + manager.createInstance().select(Runnable.class).isResolvable()
                    + " " + manager.getBeans(Store.class).iterator().next()
                        .getInjectionPoints().iterator().next().getType());
                """);

    assertThatThrownBy(check(compile(looking))::execute)
        .hasMessageContaining("Found 1 false interface jakarta.persistence.EntityManager");
  }

  @ParameterizedTest
  @CsvSource({"absent.json, does not exist", "assets/praxee.css, praxee.css "})
  void anUnusableEarlierFileFailsTheBuild(String file, String message) {
    assertThatThrownBy(check(shop, file)::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message);
  }

  private static CheckMojo check(Path classes, String... earlier) {
    CheckMojo goal = on(classes, new CheckMojo());
    goal.earlier = Stream.of(earlier).map(name -> published.resolve(name).toFile()).toList();
    return goal;
  }

  private static <M extends ContractMojo> M on(Path classes, M goal) {
    goal.classes = classes.toFile();
    goal.beansXml = classes.resolve("absent.xml").toFile();
    return goal;
  }

  private static Path compile(String source) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path file = Files.writeString(classes.resolve("Shop.java"), source);
    Files.writeString(
        Files.createDirectory(classes.resolve("META-INF"))
            .resolve("microprofile-config.properties"),
        "shop.owner=Ana\npraxee.guard.status=401\n");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-parameters",
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    file.toString()))
        .isZero();
    return classes;
  }
}
