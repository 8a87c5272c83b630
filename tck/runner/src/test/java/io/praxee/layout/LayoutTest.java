package io.praxee.layout;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lines between the modules. */
class LayoutTest {
  private static final Path PROJECT = Path.of(System.getProperty("tck.project"));
  private static final DescribedPredicate<JavaClass> PUBLIC_API =
      resideInAnyPackage(
          "io.praxee",
          "io.praxee.event",
          "io.praxee.model",
          "io.praxee.plugin",
          "io.praxee.query",
          "io.praxee.schema",
          "io.praxee.web");

  @Test
  void coreKnowsNoContainer() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta.enterprise..",
            "jakarta.inject..",
            "jakarta.interceptor..",
            "jakarta.ws.rs..",
            "jakarta.servlet..")
        .check(classesOf("extension/core"));
  }

  @Test
  void coreKeepsEverythingInternal() {
    classes()
        .that()
        .arePublic()
        .should()
        .resideInAPackage("..internal..")
        .check(classesOf("extension/core"));
  }

  @Test
  void theApiStandsAlone() {
    usesOnlyThePublicApi("api", "io.praxee.internal..");
  }

  @Test
  void theTckUsesOnlyThePublicApi() {
    usesOnlyThePublicApi("tck/suite", "io.praxee.tck..", "io.praxee.client", "io.praxee.jpa");
  }

  @Test
  void pluginsUseOnlyThePublicApi() {
    Stream.of("openapi", "web", "views", "jpa")
        .filter(plugin -> Files.exists(PROJECT.resolve("extension/" + plugin + "/pom.xml")))
        .forEach(
            plugin -> usesOnlyThePublicApi("extension/" + plugin, "io.praxee." + plugin + ".."));
  }

  private static void usesOnlyThePublicApi(String module, String... ownPackages) {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.praxee..")
                .and(not(PUBLIC_API))
                .and(not(resideInAnyPackage(ownPackages))))
        .check(classesOf(module));
  }

  private static JavaClasses classesOf(String module) {
    Path folder =
        PROJECT.resolve(module).resolve(System.getProperty("tck.build-folder")).resolve("classes");
    assertThat(folder)
        .as("The classes of %s, which tck/runner/pom.xml must name", module)
        .isDirectory();
    return new ClassFileImporter().importPath(folder);
  }
}
