package io.praxee.tck.input.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every setting of input takes effect, and mistakes fail the deployment. */
public class InputSettingsTest extends TckTest {
  private static final String MULTIPART = "multipart/form-data; boundary=B";

  @Deployment(testable = false)
  public static WebArchive war() {
    return War.of(Notes.class, Rewriter.class)
        .property("praxee.limits.body-size", "200")
        .property("praxee.limits.upload-size", "1000")
        .property("praxee.limits.parts", "2")
        .property("praxee.limits.part-header-size", "100")
        .property("praxee.limits.depth", "3")
        .property("praxee.limits.key-depth", "2")
        .property("praxee.limits.keys", "3")
        .property("praxee.limits.values", "10")
        .property("praxee.limits.number-length", "5")
        .property("praxee.limits.errors", "2")
        .property("praxee.input.ignore-unknown-attributes", "true")
        .property("praxee.input.refuse-unknown-params", "true")
        .property("praxee.input.reserved-keys", "utm_source")
        .property("praxee.input.time-zone", "Asia/Kolkata")
        .build();
  }

  @Test
  @Tag("rule:input-settings")
  void unknownInputFollowsTheSettingsUnlessAnActionSaysOtherwise() {
    http.post("/notes?utm_source=a", "{\"x\":1}").expect(200);
    assertThat(http.post("/notes?x=1", "{}").errors()).containsExactly("query /x unknown");
    assertThat(http.post("/notes/usual?y=1", "{\"x\":1}").errors())
        .containsExactly("payload /x unknown");
  }

  @Test
  @Tag("rule:input-settings")
  void theTimeZoneAppliesOnlyWithoutAnOffset() {
    assertThat(http.post("/notes", "{\"at\":\"2025-03-01T00:30\"}").string("/at"))
        .isEqualTo("2025-02-28T19:00:00Z");
    assertThat(http.post("/notes", "{\"at\":\"2025-03-01T00:30Z\"}").string("/at"))
        .isEqualTo("2025-03-01T00:30:00Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [[1]] | [[[1]]] | too_deep
      {"a":1,"b":1,"c":1} | {"a":1,"b":1,"c":1,"d":1} | too_many
      [1,2,3,4,5,6,7,8,9] | [1,2,3,4,5,6,7,8,9,10] | too_many
      12345 | 123456 | too_long
      """)
  @Tag("rule:input-limits")
  void aValueMayReachALimitButNotPassIt(String within, String beyond, String code) {
    http.post("/notes", "{\"data\":" + within + "}").expect(200);
    assertThat(http.post("/notes", "{\"data\":" + beyond + "}").string("/errors/0/code"))
        .isEqualTo(code);
  }

  @Test
  @Tag("rule:input-limits")
  void keysAndErrorsHaveLimits() {
    http.request("POST", "/notes").form("data[a]=1").send().expect(200);
    assertThat(http.request("POST", "/notes").form("data[a][b]=1").send().errors())
        .containsExactly("payload /data too_deep");
    assertThat(http.post("/notes", "{\"sizes\":[true,true,true]}").errors()).hasSize(2);
  }

  @Test
  @Tag("rule:input-limits")
  @Tag("rule:body-refused-unread")
  void aBodyIsMeasuredWithOrWithoutALength() {
    http.post("/notes", "{}" + " ".repeat(198)).expect(200);
    assertThat(http.post("/notes", "{}" + " ".repeat(199)).expectProblem(413).string("/detail"))
        .contains("200 bytes");
    http.request("POST", "/notes")
        .header("Content-Length", "1000000")
        .json("{")
        .sendRaw()
        .expectProblem(413);
    chunked("{}" + " ".repeat(198)).expect(200);
    chunked("{}" + " ".repeat(199)).expectProblem(413);
  }

  @Test
  void aFilterMayShortenTheBody() {
    http.request("POST", "/notes")
        .header("X-Body", "{}")
        .json("a longer text")
        .send()
        .expect(200, "{\"sizes\":[]}");
  }

  private Answer chunked(String json) {
    return http.request("POST", "/notes")
        .header("Transfer-Encoding", "chunked")
        .json(Integer.toHexString(json.length()) + "\r\n" + json + "\r\n0\r\n\r\n")
        .sendRaw();
  }

  @Test
  @Tag("rule:input-limits")
  void multipartBodiesHaveLimitsOfTheirOwn() {
    multipart(part("a; filename=a", 500) + part("b", 200)).expect(200);
    assertThat(multipart(part("a; filename=a", 1000)).expectProblem(413).string("/detail"))
        .contains("1000 bytes");
    assertThat(multipart(part("a", 201)).expectProblem(413).string("/detail"))
        .contains("200 bytes");
    assertThat(multipart(part("a", 1).repeat(3)).expectProblem(413).string("/detail"))
        .contains("2 parts");
    assertThat(multipart(part("a".repeat(100), 1)).errors()).containsExactly("payload  too_long");
  }

  private static String part(String name, int size) {
    return "--B\r\nContent-Disposition: form-data; name="
        + name
        + "\r\n\r\n"
        + "x".repeat(size)
        + "\r\n";
  }

  private Answer multipart(String parts) {
    return http.request("POST", "/notes").body(MULTIPART, parts + "--B--").send();
  }

  @Test
  @Tag("rule:type-mistakes")
  void mistakesFailTheDeploymentTogether() {
    assertThat(
            failureOf(War.of(Faulty.class, Notes.class).property("praxee.input.time-zone", "Mars")))
        .contains(
            "is no time zone",
            "Faulty.create(count): Its @Default is not a valid value",
            "holds an Upload",
            "Did you mean",
            "Contact.age: @Size does not apply to int",
            "Contact.code: @Pattern is malformed",
            "Contact.task: Runnable cannot be read",
            "2 @Payload parameters",
            "which no format parses");
  }
}
