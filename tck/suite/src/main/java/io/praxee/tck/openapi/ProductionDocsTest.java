package io.praxee.tck.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.TckTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The settings of the documentation. */
@Tag("rule:docs-settings")
public class ProductionDocsTest extends TckTest {
  @Test
  void itMovesAndHidesInternals() {
    try (Deployed application =
        deploy(DocumentTest.application().property("praxee.docs.path", "/api/books"))) {
      Http client = application.http();

      client.get("/shop/docs").expect(404);
      assertThat(client.get("/shop/api/books/1/openapi.json").expect(200).text())
          .doesNotContain("x-praxee-stages", "countDrafts");
      client.get("/shop/api/books/routes.txt").expectProblem(404);
      assertThat(client.get("/shop/api/books").string("/0/title"))
          .as("The application's route")
          .isEqualTo("Dune");
    }
  }

  @Test
  void itCanBeSwitchedOff() {
    try (Deployed application =
        deploy(DocumentTest.application().property("praxee.docs.enabled", "false"))) {
      application.http().get("/shop/docs").expect(404);
      application.http().get("/shop/docs/1/openapi.json").expect(404);
      application.http().get("/shop/api/books/7").expect(200);
    }
  }
}
