package io.praxee.tck.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:embedded-rest")
public class PlainResourceTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Plain.class).property("greeting", "grüß dich").build();
  }

  @Test
  void aResourceSeesItsConfigurationAndPassesAFilter() {
    http.get("/plain").expect(200, "grüß dich").expectHeader("X-Stamp", "filtered");
  }

  @Test
  void jsonIsBoundAndWritten() {
    http.post("/plain", "{\"text\":\"a\",\"stars\":1}")
        .expect(200)
        .expectJson("{\"stars\":2,\"text\":\"a\"}");
  }

  @Test
  void anyVerbCarriesABody() {
    http.request("LINK", "/plain").body("text/plain", "here").send().expect(200, "linked here");
    http.request("LINK", "/plain").body("text/plain", "raw").sendRaw().expect(200, "linked raw");
  }

  @Test
  void anExceptionMapperAnswers() {
    http.get("/plain/refused").expect(409, "mapped");
  }

  @Test
  void aResponseCanComeLater() {
    http.get("/plain/later").expect(200, "later");
  }

  @Test
  void eventsAreStreamed() {
    assertThat(http.get("/plain/events").expect(200).text())
        .containsSubsequence("one\n\n", "two\n\n");
  }

  @Test
  void anEncodedSlashStaysInItsSegment() {
    http.get("/plain/names/fix%2Flogin").expect(200, "fix/login");
  }

  @Test
  void theLogCanBeRead() {
    http.get("/plain").expect(200);
    assertThat(log())
        .anySatisfy(
            entry -> {
              assertThat(entry.logger()).isEqualTo("tck.plain");
              assertThat(entry.level()).isEqualTo(LogEntry.Level.WARNING);
              assertThat(entry.text())
                  .startsWith("first line\nsecond line")
                  .contains("IllegalStateException: on purpose");
            });
  }

  @Test
  void aFailedDeploymentSaysWhyAndHarmsNoOther() {
    assertThat(failureOf(War.of(Unsatisfied.class))).contains("NeverImplemented");
    http.get("/plain/names/alive").expect(200, "alive");
  }
}
