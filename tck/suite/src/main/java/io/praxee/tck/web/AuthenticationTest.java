package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class AuthenticationTest extends WebTest {
  private static final String CHALLENGE = "WWW-Authenticate";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:auth-basic")
  void basicTakesUtf8AndAColonInThePassword() {
    as(basic("ana:open:sesame"), "/vault").expect(200, "ana");
    as(basic("zoë:größe"), "/vault").expect(200, "zoë");
  }

  @Test
  @Tag("rule:auth-challenge")
  void missingWrongAndMalformedCredentialsGetTheChallenges() {
    for (String sent :
        List.of(
            "Negotiate abc",
            basic("ana:wrong"),
            basic("eve:open:sesame"),
            basic("ana"),
            "Basic !!",
            "Basic")) {
      as(sent, "/vault")
          .expectProblem(401)
          .expectHeader(
              CHALLENGE,
              "Basic realm=\"Vault\", charset=\"UTF-8\", Bearer realm=\"Vault\", Token realm=\"Vault\"");
    }
    assertThat(as(basic("ana:wrong"), "/vault").string("/detail"))
        .isEqualTo(as(basic("eve:x"), "/vault").string("/detail"));
    http.post("/vault", "{malformed").expectProblem(401);
  }

  @Test
  @Tag("rule:auth-token")
  void tokensComeInEitherScheme() {
    as("Bearer demo-7f3a", "/vault").expect(200, "robot{}");
    as("Token device=\"Ana, phone\"; token=\"demo-7f3a\"", "/vault")
        .expect(200, "robot{device=Ana, phone}");
    for (String sent : List.of("Bearer other", "Bearer", "Token token=\"\"")) {
      assertThat(as(sent, "/vault").expectProblem(401).header(CHALLENGE))
          .contains("Bearer realm=\"Vault\", error=\"invalid_token\"");
    }
  }

  @Test
  @Tag("rule:auth-roles")
  void rolesComeFromTheAuthenticatorOrTheContainer() {
    as(basic("ana:open:sesame"), "/vault/admin").expect(200, "ana");
    as(basic("zoë:größe"), "/vault/admin").expectProblem(403);
    as(basic("ana:open:sesame"), "/vault/either").expect(200, "ana");
    http.request("GET", "/vault/either").header("X-Login", "admin").send().expect(200, "admin");
    http.request("GET", "/vault/either").header("X-Login", "guest").send().expectProblem(403);
    assertThat(http.get("/vault/either").expectProblem(401).header(CHALLENGE))
        .startsWith("Basic realm=");
  }

  @Test
  @Tag("rule:auth-scope")
  void anActionLiftsTheDemandOrMakesItOptional() {
    http.get("/vault/open").expect(200, "anonymous");
    http.get("/vault/optional").expect(200, "anonymous");
    as(basic("ana:wrong"), "/vault/optional").expectProblem(401);
  }

  @Test
  @Tag("rule:auth-digest")
  void digestTakesBothAlgorithmsAndOnlyTheRightPasswordAndAddress()
      throws GeneralSecurityException {
    Answer challenge = http.get("/vault/digest").expectProblem(401);
    assertThat(challenge.header(CHALLENGE))
        .containsSubsequence(
            "Digest realm=\"Vault\", qop=\"auth\", algorithm=SHA-256", "algorithm=MD5");
    String nonce = nonce();
    as(digest("GET", "SHA-256", "open:sesame", nonce, 1), "/vault/digest").expect(200, "ana");
    as(digest("GET", "MD5", "open:sesame", nonce, 2), "/vault/digest").expect(200, "ana");
    assertThat(
            as(digest("GET", "MD5", "wrong", nonce, 3), "/vault/digest")
                .expectProblem(401)
                .header(CHALLENGE))
        .doesNotContain("stale");
    as(digest("GET", "MD5", "open:sesame", nonce, 4), "/vault/digest?other=1").expectProblem(401);
    as(digest("GET", "MD5", "open:sesame", tampered(nonce), 5), "/vault/digest").expectProblem(401);
    assertThat(as("Digest username=\"ana\"", "/vault/digest").expectProblem(401).string("/detail"))
        .contains("nonce");
  }

  @Test
  @Tag("rule:auth-replay")
  void aNonceServesEachCountOnceUntilItExpires() throws GeneralSecurityException {
    String nonce = nonce();
    String second = digest("GET", "SHA-256", "open:sesame", nonce, 2);
    as(second, "/vault/digest").expect(200);
    as(digest("GET", "SHA-256", "open:sesame", nonce, 1), "/vault/digest").expect(200);
    as(second, "/vault/digest").expectProblem(401);
    setClock(Duration.ofMinutes(5));
    assertThat(
            as(digest("GET", "SHA-256", "open:sesame", nonce, 3), "/vault/digest")
                .expectProblem(401)
                .header(CHALLENGE))
        .contains("stale=true");
  }

  @Test
  @Tag("rule:auth-digest")
  void digestCoversTheVerbThatAFormWasSentWith() throws GeneralSecurityException {
    http.request("POST", "/vault/digest")
        .header("Authorization", digest("POST", "MD5", "open:sesame", nonce(), 1))
        .form("_method=delete")
        .send()
        .expect(200, "ana");
  }

  @Test
  @Tag("rule:auth-basic")
  @Tag("rule:auth-digest")
  void curlLogsIn() throws InterruptedException, IOException {
    assertThat(curl("--basic", "ana:open:sesame", "/vault")).isEqualTo("ana 200");
    assertThat(curl("--anyauth", "ana:open:sesame", "/vault")).isEqualTo("ana 200");
    assertThat(curl("--digest", "ana:open:sesame", "/vault/digest?q=a%20b,c")).isEqualTo("ana 200");
    assertThat(curl("--basic", "ana:wrong", "/vault")).endsWith(" 401");
    assertThat(curl("--digest", "ana:wrong", "/vault/digest")).endsWith(" 401");
  }

  private String curl(String scheme, String user, String path)
      throws InterruptedException, IOException {
    Process curl;
    try {
      curl =
          new ProcessBuilder(
                  "curl",
                  "-q",
                  "-sS",
                  "--noproxy",
                  "*",
                  "-m",
                  "60",
                  "-w",
                  " %{http_code}",
                  scheme,
                  "-u",
                  user,
                  http.url(path))
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return Assumptions.abort("curl is not installed.");
    }
    String output = new String(curl.getInputStream().readAllBytes(), UTF_8);
    assertThat(curl.waitFor()).as(output).isZero();
    return output;
  }

  private Answer as(String authorization, String path) {
    return http.request("GET", path).header("Authorization", authorization).send();
  }

  private static String basic(String pair) {
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  private String nonce() {
    return http.get("/vault/digest")
        .headers(CHALLENGE)
        .get(0)
        .replaceFirst(".*nonce=\"([^\"]+)\".*", "$1");
  }

  private String digest(String verb, String algorithm, String password, String nonce, int count)
      throws GeneralSecurityException {
    String uri = http.contextPath() + "/vault/digest";
    String nc = HexFormat.of().toHexDigits(count);
    String response =
        hash(
            algorithm,
            hash(algorithm, "ana", "Vault", password),
            nonce,
            nc,
            "abc",
            "auth",
            hash(algorithm, verb, uri));
    return "Digest username=\"ana\", realm=\"Vault\", uri=\"%s\", algorithm=%s, nonce=\"%s\", nc=%s, cnonce=\"abc\", qop=auth, response=\"%s\""
        .formatted(uri, algorithm, nonce, nc, response);
  }

  private static String hash(String algorithm, String... parts) throws GeneralSecurityException {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance(algorithm).digest(String.join(":", parts).getBytes(UTF_8)));
  }
}
