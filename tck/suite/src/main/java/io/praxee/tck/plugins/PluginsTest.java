package io.praxee.tck.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What plugins can do to a running application. */
public class PluginsTest extends TckTest {
  private static final String ENTRY = "{\"text\": \"rent\", \"shelf\": \"B7\"}";

  static War application() {
    return War.ofPackage(PluginsTest.class)
        // It brings the YAML library.
        .module("openapi")
        .resource("tenancy.yaml", "known: [acme, globex]\nregion: file\nplan: basic\n")
        .property("ledger.api-key", "0123456789")
        .property("praxee.plugins", "top=banner, bottom=banner")
        .property("praxee.top.text", "hello")
        .property("praxee.dormant.enabled", "false");
  }

  @Deployment(testable = false)
  public static WebArchive war() {
    return application()
        .property("praxee.mode", "development")
        .property("mp.config.profile", "staging")
        .property("ledger.page-size", "30")
        .property("%staging.ledger.page-size", "40")
        .property("praxee.tenancy.region", "north")
        .property("praxee.tenancy.grase", "1m")
        .property("praxee.dormant.server", "urn:unused")
        .property("praxee.server.threads", "8")
        .build();
  }

  @Test
  @Tag("rule:plugin-phases")
  void everyPluginFinishesAPhaseBeforeTheNextBeginsAndDependenciesComeFirst() {
    assertThat(String.join(", ", http.get("/ledger/boot").expect(200).strings("")))
        .isEqualTo(
            "PREPARE, prepare, prepare, PREPARE, "
                + "LOAD, load tenancy, load top, load bottom, LOAD, "
                + "SETUP, before setup, setup tenancy, setup top, setup bottom, SETUP, "
                + "CONTRACT, CONTRACT, versions []");
  }

  @Test
  @Tag("rule:plugin-phases")
  void settingsComeFromDefaultsThePluginsFileTheConfigurationAndItsLoadMethod() {
    assertThat(http.get("/ledger/settings").string("/tenancy"))
        .isEqualTo(
            "Options[known=[acme, globex], region=north, plan=basic, grace=PT30S, loadedBy=tenancy in north]");
  }

  @Test
  @Tag("rule:config-own")
  void theApplicationHasSettingsOfItsOwnWhichFollowTheProfile() {
    assertThat(http.get("/ledger/settings").string("/own"))
        .isEqualTo("Own[pageSize=40, mirror=Optional.empty, apiKey=0123456789]");
  }

  @Test
  @Tag("rule:plugin-uses")
  void eachUseOfAPluginHasItsOwnSettings() {
    Answer answer = http.get("/ledger/settings").expectHeader("X-Banner", "hello, plain");
    assertThat(answer.string("/banners"))
        .isEqualTo("{top=Options[text=hello], bottom=Options[text=plain]}");
  }

  @Test
  @Tag("rule:config-unknown-key")
  void onlyAnUnknownKeyIsAWarning() {
    assertThat(
            log().stream()
                .filter(LogEntry::fromPraxee)
                .filter(LogEntry::isTrouble)
                .map(entry -> entry.text().strip()))
        .containsExactly(
            "The setting praxee.tenancy.grase is unknown and has no effect. Did you mean \"praxee.tenancy.grace\"?");
  }

  @Test
  @Tag("rule:plugin-request")
  @Tag("rule:plugin-definitions")
  void aPluginExtendsTheRequestTheDefinitionsAndTheResponse() {
    book("acme", "?weight=2", ENTRY)
        .expect(200, "acme=acme by LedgerController at 5")
        .expectHeader("X-Cost", "10");
  }

  @Test
  @Tag("rule:plugin-definitions")
  void addedParametersAreValidated() {
    assertThat(http.post("/ledger?weight=4", ENTRY).expectProblem(400).errors())
        .hasSize(2)
        .anyMatch(error -> error.startsWith("header /X-Tenant"))
        .anyMatch(error -> error.startsWith("query /weight"));
  }

  @Test
  @Tag("rule:plugin-shortcut")
  @Tag("rule:plugin-response")
  void aCallbackShortcutsAndTheResponseStageStillRuns() {
    book("nobody", "", "{")
        .expectProblem(403)
        .expectHeader("X-Banner", "hello, plain")
        .expectHeader("X-Cost", null);
  }

  @Test
  @Tag("rule:plugin-callbacks")
  void anAroundCallbackSeesTheActionsException() {
    book("acme", "", ENTRY.replace("rent", "too much")).expectProblem(402);
  }

  @Test
  @Tag("rule:plugin-formats")
  void aPluginsTypeIsReadAndWritten() {
    http.get("/ledger/shelves/C12").expect(200, "12");
    http.get("/ledger/shelves/CC").expectProblem(400);
    http.post("/ledger/echo", ENTRY).expectJson("{\"text\": \"rent\", \"shelf\": \"B07\"}");
  }

  @Test
  @Tag("rule:plugin-formats")
  void aPluginsFormatIsReadValidatedAndWritten() {
    http.request("POST", "/ledger/echo")
        .body("text/x-pairs", "text: rent\nshelf: A1")
        .accept("text/x-pairs")
        .send()
        .expect(200, "text: rent\nshelf: A01\n");
    assertThat(
            http.request("POST", "/ledger/echo")
                .body("text/x-pairs", "text: rent")
                .send()
                .expectProblem(400)
                .errors())
        .containsExactly("payload /shelf required");
  }

  @Test
  @Tag("rule:plugin-response")
  void aPluginsRendererIsNegotiated() {
    Answer card = http.request("POST", "/ledger/echo").json(ENTRY).accept("text/x-card").send();
    assertThat(card.expect(200, "[rent]").mediaType()).isEqualTo("text/x-card");
  }

  @Test
  @Tag("rule:plugin-routes")
  void aPluginsEndpointYieldsToTheApplication() {
    http.get("/probes/ready").expect(200, "plugin");
    http.get("/probes/taken").expect(200, "application");
    http.get("/probes/plain").expect(200, "resource");
  }

  @Test
  @Tag("rule:request-events")
  void eventsMarkTheStartEachStageAndTheEnd() {
    assertThat(eventsFor("acme"))
        .containsExactly(
            "started book",
            "load_request",
            "headers_and_params",
            "payload",
            "validate",
            "action",
            "billing",
            "response",
            "request",
            "ended 200");
    assertThat(eventsFor("nobody"))
        .containsExactly(
            "started book",
            "load_request",
            "headers_and_params",
            "payload",
            "validate",
            "response",
            "request",
            "ended 403");
  }

  @Test
  @Tag("rule:server-timing")
  void serverTimingShowsTheStagesAndWhoShortcut() {
    assertThat(book("acme", "", ENTRY).header("Server-Timing"))
        .containsPattern("validate;dur=\\d+\\.\\d+, .*action;dur=.*, billing;dur=.*, response;dur=")
        .doesNotContain("shortcut");
    assertThat(book("nobody", "", ENTRY).header("Server-Timing"))
        .contains("shortcut;desc=\"knownTenant\"")
        .doesNotContain("action;");
  }

  private List<String> eventsFor(String tenant) {
    http.request("POST", "/ledger")
        .header("X-Tenant", tenant)
        .header("X-Watch", "yes")
        .json(ENTRY)
        .send();
    return http.get("/ledger/events").strings("");
  }

  private Answer book(String tenant, String query, String entry) {
    return http.request("POST", "/ledger" + query).header("X-Tenant", tenant).json(entry).send();
  }
}
