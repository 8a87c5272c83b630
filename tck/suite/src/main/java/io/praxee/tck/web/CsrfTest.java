package io.praxee.tck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class CsrfTest extends WebTest {
  private static final String HEADER = "X-CSRF-Token";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:csrf-token")
  void theTokenComesInAFieldOrAHeader() {
    logIn(browser, "ana");
    note("text=hi&authenticity_token=" + token(browser)).send().expect(200, "POST ana hi");
    browser
        .request("PUT", "/notes")
        .header(HEADER, token(browser))
        .json("{\"text\": \"hi\"}")
        .send()
        .expect(200, "PUT ana hi");
  }

  @Test
  @Tag("rule:csrf-token")
  @Tag("rule:method-override")
  void anUploadFormPassesWithItsHiddenFields() {
    logIn(browser, "ana");
    String file =
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n"
            + "x".repeat(400_000)
            + "\r\n";
    String rest = file + part("text", "hi") + part("authenticity_token", token(browser));
    multipart(rest).expect(200, "POST ana hi 400000");
    multipart(part("_method", "patch") + rest).expect(200, "PATCH ana hi 400000");
    multipart(file + part("text", "hi")).expectProblem(403);
    assertThat(multipart(rest + part("_method", "patch")).expectProblem(400).errors())
        .containsExactly("payload /_method invalid");
  }

  @Test
  @Tag("rule:csrf-refusal")
  void aMissingTamperedOrForeignTokenIsRefusedBeforeValidation() {
    logIn(browser, "ana");
    Http other = http.withCookies();
    logIn(other, "eve");
    assertThat(note("").send().expectProblem(403).string("/detail"))
        .contains("authenticity_token", HEADER);
    for (String token :
        List.of(token(other), tampered(token(browser)), "", "%00", "A".repeat(5000))) {
      note("text=hi&authenticity_token=" + token).send().expectProblem(403);
    }
    for (String verb : List.of("PUT", "PATCH")) {
      browser.request(verb, "/notes").json("{\"text\": \"hi\"}").send().expectProblem(403);
    }
    browser.delete("/notes").expectProblem(403);
    browser.delete("/notes?authenticity_token=" + token(browser)).expectProblem(403);
  }

  @Test
  @Tag("rule:csrf-when")
  void aLoginNeedsATokenToo() {
    browser
        .request("POST", "/accounts/login")
        .form("user=eve")
        .send()
        .expectProblem(403)
        .expectHeader("Set-Cookie", null);
    browser
        .request("POST", "/accounts/login")
        .form("user=eve&authenticity_token=" + token(http))
        .send()
        .expectProblem(403);
    browser
        .request("POST", "/accounts/login")
        .header("Authorization", "Bearer any")
        .form("user=eve")
        .send()
        .expectProblem(403);
    browser.get("/accounts/me").expect(200, "nobody");
  }

  @Test
  @Tag("rule:csrf-tabs")
  void everyTokenOfASessionWorksUntilItIsReset() {
    String first = token(browser);
    String second = token(browser);
    assertThat(first).isNotEqualTo(second);
    for (String token : List.of(second, first, first)) {
      note("text=hi").header(HEADER, token).send().expect(200);
    }
    logIn(browser, "ana");
    note("text=hi").header(HEADER, first).send().expectProblem(403);
  }

  @Test
  @Tag("rule:csrf-origin")
  void anotherOriginIsRefusedEvenWithTheToken() {
    String token = token(browser);
    for (String origin :
        List.of(
            "https://other.example",
            "null",
            "https://" + http.authority(),
            "https://app.example.org.example")) {
      assertThat(
              note("text=hi")
                  .header(HEADER, token)
                  .header("Origin", origin)
                  .send()
                  .expectProblem(403)
                  .string("/detail"))
          .contains("another origin");
    }
    note("text=hi")
        .header(HEADER, token)
        .header("Sec-Fetch-Site", "cross-site")
        .send()
        .expectProblem(403);
    for (String origin : List.of("http://" + http.authority(), "https://app.example.org")) {
      note("text=hi").header(HEADER, token).header("Origin", origin).send().expect(200);
    }
    note("text=hi")
        .header(HEADER, token)
        .header("Origin", "null")
        .header("Sec-Fetch-Site", "same-origin")
        .send()
        .expect(200);
  }

  @Test
  @Tag("rule:csrf-when")
  void aCallThatNoCookieIdentifiesNeedsNoToken() {
    http.post("/counters", "{}").expect(200);
    http.request("POST", "/counters").form("a=1").send().expect(200);
    http.post("/counters/mine", "{}").expect(200, "nobody");
    logIn(browser, "ana");
    browser.post("/counters", "{}").expect(200);
    browser
        .request("POST", "/notes/api")
        .header("Authorization", "Bearer demo-7f3a")
        .send()
        .expect(200);
  }

  @Test
  @Tag("rule:csrf-when")
  void anIdentityThatAnotherBeanReadsIsCheckedThen() {
    logIn(browser, "ana");
    browser.post("/counters/mine", "{}").expectProblem(403);
    browser
        .request("POST", "/counters/mine")
        .header("Authorization", "Bearer unchecked")
        .send()
        .expectProblem(403);
    browser
        .request("POST", "/counters/mine")
        .header(HEADER, token(browser))
        .json("{}")
        .send()
        .expect(200, "ana");
    Http remembered = http.withCookies();
    put(remembered, "/jars/signed/user", "ana");
    remembered.post("/counters/remembered", "{}").expectProblem(403);
  }

  @Test
  @Tag("rule:csrf-when")
  @Tag("rule:csrf-origin")
  void whatABrowserAddsByItselfProvesNothing() {
    http.request("POST", "/counters")
        .header("X-Login", "ana")
        .header("Cookie", "login=1")
        .send()
        .expectProblem(403);
    http.request("POST", "/vault")
        .header("Authorization", "Basic YW5hOm9wZW46c2VzYW1l")
        .header("Origin", "https://other.example")
        .form("user=a")
        .send()
        .expectProblem(403);
    http.request("POST", "/vault")
        .header("Authorization", "Basic YW5hOm9wZW46c2VzYW1l")
        .form("user=a")
        .send()
        .expect(200, "ana");
  }

  @Test
  @Tag("rule:csrf-override")
  void theContractOverridesTheChoice() {
    logIn(browser, "ana");
    browser.request("POST", "/notes/hook").send().expect(200, "POST ana");
    http.post("/counters/guarded", "{}").expectProblem(403);
  }

  @Test
  @Tag("rule:method-override")
  void aFormChoosesItsVerb() {
    String fields = "text=hi&authenticity_token=" + token(browser);
    note(fields + "&_method=put").send().expect(200, "PUT nobody hi");
    note("_method=PATCH&" + fields).send().expect(200, "PATCH nobody hi");
    note("_method=delete&" + fields).send().expect(200, "DELETE nobody");
    note("_method=delete").send().expectProblem(403);
    assertThat(note("_method=get&" + fields).send().expectProblem(400).errors())
        .containsExactly("payload /_method enum");
    browser
        .request("POST", "/notes?_method=delete")
        .form(fields)
        .send()
        .expect(200, "POST nobody hi");
    browser.get("/notes?_method=delete").expectProblem(405);
  }

  @Test
  @Tag("rule:server-differences")
  void payaraRefusesADeleteWithABodyByItself() {
    browser
        .request("DELETE", "/notes")
        .header(HEADER, token(browser))
        .json("{}")
        .send()
        .expect(server.name().startsWith("payara") ? 400 : 200);
  }

  private Call note(String form) {
    return browser.request("POST", "/notes").form(form);
  }

  private Answer multipart(String parts) {
    return browser
        .request("POST", "/notes")
        .body("multipart/form-data; boundary=b", parts + "--b--\r\n")
        .send();
  }

  private static String part(String name, String value) {
    return "--b\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
  }
}
