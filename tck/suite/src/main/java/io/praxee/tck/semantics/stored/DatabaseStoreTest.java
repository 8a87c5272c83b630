package io.praxee.tck.semantics.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.Together;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is promised of the store in memory holds in a database. */
public class DatabaseStoreTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Tickets.class)
        .module("jpa")
        .property("praxee.database-store.enabled", "true")
        .property("praxee.database-store.timeout", "PT30S")
        .property("praxee.store.lease", "PT1.5S")
        .property("praxee.operations.lifetime", "PT3S")
        .build();
  }

  @Test
  @Tag("rule:store-database")
  void concurrentRepeatsRunOnce() {
    assertThat(
            Together.send(
                10, i -> http.request("POST", "/tickets").header("Idempotency-Key", "one")))
        .allSatisfy(answer -> answer.expect(200, "1"));
    assertThat(http.get("/tickets/spaces").strings("")).contains("idempotency-keys");
  }

  @Test
  @Tag("rule:store-database")
  void aLimitCountsExactly() {
    assertThat(Together.send(10, i -> http.request("POST", "/tickets/limited")))
        .extracting(Answer::status)
        .containsOnly(204, 429)
        .filteredOn(status -> status == 204)
        .hasSize(3);
  }

  @Test
  @Tag("rule:operation-expiry")
  void anOperationUsesTheDatabaseAndLeadsToItsResultUntilItExpires() {
    String status =
        "/tickets/operations/"
            + http.request("POST", "/tickets/print").send().expect(202).string("/id");
    assertThat(
            Together.until(() -> http.get(status), answer -> answer.status() != 200)
                .expect(303)
                .header("Location"))
        .endsWith("/printed/true");
    Together.until(() -> http.get(status), answer -> answer.status() != 303).expectProblem(404);
  }

  @Test
  @Tag("rule:store-transactions")
  void aPluginsEntryIsOutsideTheCallersTransaction() {
    http.request("PUT", "/tickets/note?text=it%27s+%5Ckept").send().expect(409);
    http.get("/tickets/note").expect(200, "it's \\kept");
  }

  @Test
  @Tag("rule:store-database")
  void anUnknownDataSourceFailsTheDeployment() {
    War war =
        War.of(Tickets.class)
            .module("jpa")
            .property("praxee.database-store.enabled", "true")
            .property("praxee.database-store.data-source", "jdbc/absent");
    assertThat(failureOf(war)).contains("there is no data source \"jdbc/absent\"");
  }
}
