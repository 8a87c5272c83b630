package io.praxee.tck.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("rule:several-applications")
public class ApplicationsTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Clocks.class).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/public", "/internal/admin"})
  @Tag("rule:application-path")
  void everyApplicationServesTheRoutesThoughItListsItsClasses(String root) {
    http.get(root + "/hours/7").expect(200, http.contextPath() + root + "/hours/8");
    assertThat(http.get(root + "/hours/24").expectProblem(400).errors())
        .singleElement()
        .asString()
        .startsWith("path /hour");
    http.delete(root + "/hours/7").expectProblem(405);
  }

  @Test
  void eachKeepsItsOwnResourcesAndFilters() {
    http.get("/public/welcome").expect(200, "welcome");
    http.get("/public/status").expect(404);
    http.get("/internal/admin/status").expect(200, "up");
    http.get("/internal/admin/welcome").expect(404);
    http.get("/public/hours/7").expectHeader("X-Stamp", "public");
    http.get("/internal/admin/hours/7").expectHeader("X-Stamp", null);
  }

  @Test
  @Tag("rule:application-path")
  void nothingIsServedOutsideThem() {
    http.get("/hours/7").expect(404);
  }

  @Test
  void aSettingChoosesAmongThem() {
    try (Deployed chosen =
        deploy(
            War.of(Clocks.class).property("praxee.applications", Clocks.Public.class.getName()))) {
      chosen.http().get("/public/hours/7").expect(200);
      chosen.http().get("/internal/admin/hours/7").expect(404);
      chosen.http().get("/internal/admin/status").expect(200, "up");
    }
  }

  @Test
  void aMisspeltChoiceFailsTheDeployment() {
    assertThat(
            failureOf(War.of(Clocks.class).property("praxee.applications", "org.example.Missing")))
        .contains("praxee.applications: there is no class org.example.Missing");
  }
}
