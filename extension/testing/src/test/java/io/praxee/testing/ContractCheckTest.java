package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.praxee.client.Client;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@PraxeeTest(
    beans = {Sound.Controller.class, Faulty.Controller.class, ContractCheckTest.Recorder.class})
class ContractCheckTest {
  @Inject ContractCheck check;

  @Provider
  public static class Recorder implements ContainerRequestFilter {
    static final List<String> ADDRESSES = Collections.synchronizedList(new ArrayList<>());

    @Override
    public void filter(ContainerRequestContext request) {
      ADDRESSES.add(request.getUriInfo().getRequestUri().toString());
    }
  }

  @Test
  @Tag("rule:check-requests")
  @Tag("rule:check-reach")
  void aSoundApplicationPassesAndEveryOpenActionIsReached() {
    List<ContractCheck.Coverage> coverage =
        check.only(action -> action.endpoint().type() == Sound.class).run();

    assertThat(coverage)
        .hasSize(10)
        .allSatisfy(each -> assertThat(each.statuses()).containsKey(400));
    assertThat(coverage)
        .filteredOn(each -> !each.reached())
        .map(each -> each.action().name())
        .containsExactly("secret");
  }

  @Test
  @Tag("rule:check-reach")
  void aHeaderAndAValueOpenAClosedAction() {
    ContractCheck secret = only("secret");

    assertThat(secret.header("X-Key", "k").run().get(0).reached()).isFalse();
    assertThat(secret.header("X-Key", "k").value("password", "sesame").run().get(0).reached())
        .isTrue();
  }

  @Test
  @Tag("rule:check-requests")
  void theSeedDecidesTheRequests() {
    Function<Integer, List<String>> sent =
        seed -> {
          Recorder.ADDRESSES.clear();
          only("secret").seed(seed).run();
          return List.copyOf(Recorder.ADDRESSES);
        };

    assertThat(sent.apply(5)).isNotEmpty().isEqualTo(sent.apply(5)).isNotEqualTo(sent.apply(6));
  }

  @Test
  @Tag("rule:check-failures")
  void aServerErrorFails() {
    assertThat(failureOf("overflow"))
        .contains(
            "Faulty.overflow (POST /faulty/column): server error 500",
            "payload /text of 300 characters");
  }

  @Test
  @Tag("rule:check-failures")
  void anUndeclaredStatusFails() {
    assertThat(failureOf("undeclared"))
        .contains("undeclared status 409", "/faulty/status?count=500'");
  }

  @Test
  @Tag("rule:check-failures")
  void aBodyThatBreaksItsSchemaFails() {
    assertThat(failureOf("missing"))
        .contains("the 200 reply breaks its schema", "/1/text is missing");
    assertThat(failureOf("tooLong"))
        .contains("/text breaks its format or a constraint", "of 301 characters");
    assertThat(failureOf("empty")).contains("It has no body");
  }

  @Test
  @Tag("rule:check-failures")
  void acceptedInvalidInputFails() {
    assertThat(failureOf("lenient"))
        .contains(
            "invalid input accepted", "payload /text of 301 characters (invalid)", "Got:  204");
  }

  @Test
  @Tag("rule:check-failures")
  void aRedirectBeforeValidationIsNoAcceptance() {
    assertThat(only("guarded").run().get(0).statuses()).containsKey(303);
  }

  @Test
  @Tag("rule:check-reach")
  void anotherRootGetsTheRequests(Client client) {
    ContractCheck elsewhere =
        only("missing")
            .against(URI.create(client.root().toString().replaceFirst("/?$", "/elsewhere")));

    assertThatThrownBy(elsewhere::run)
        .hasMessageContaining("undeclared status 404")
        .hasMessageContaining("/elsewhere/");
  }

  @Test
  @Tag("rule:check-failures")
  void silenceAndAnEmptyChoiceFail() {
    assertThatThrownBy(only("silent").timeout(Duration.ofMillis(100))::run)
        .hasMessageContaining("no whole answer");
    assertThat(failureOf("absent")).contains("no action");
  }

  @Test
  @Tag("rule:check-curl")
  void thePrintedCommandRepeatsTheFailure() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of("/bin/sh")) && shell("curl --version").startsWith("curl"),
        "curl is installed");
    String command =
        failureOf("overflow")
            .lines()
            .filter(line -> line.startsWith("  curl"))
            .findFirst()
            .orElseThrow();

    assertThat(shell(command + " --noproxy '*'")).contains("HTTP/1.1 500");
  }

  @Test
  @Tag("rule:check-curl")
  void anyBodySurvivesTheShell() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Function<String, String> command =
        text ->
            Curl.of(
                new Request(
                    "PUT",
                    URI.create("http://127.0.0.1/"),
                    Map.of(),
                    Content.of(Json.MEDIA_TYPE, Json.write(text))));
    String awkward = "it's $HOME `é` \"🐉\"\n";

    assertThat(
            Json.parse(
                shell("curl() { printf %s \"$8\"; }; " + command.apply(awkward)).getBytes(UTF_8)))
        .isEqualTo(awkward);
    Path file =
        Path.of(command.apply("x".repeat(3_000)).replaceFirst(".*--data-binary '@(.*)'", "$1"));
    assertThat(file).hasSize(3_002);
    Files.delete(file);
  }

  private ContractCheck only(String name) {
    return check.only(action -> action.name().equals(name));
  }

  private String failureOf(String name) {
    return catchThrowableOfType(AssertionError.class, only(name)::run).getMessage();
  }

  private static String shell(String command) throws IOException {
    return new String(
        new ProcessBuilder("/bin/sh", "-c", command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }
}
