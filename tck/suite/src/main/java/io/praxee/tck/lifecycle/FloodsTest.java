package io.praxee.tck.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.praxee.tck.support.Answer;
import java.io.InputStream;
import java.net.http.HttpResponse;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Replies on either side of the buffer's limit. */
public class FloodsTest extends LifeCycleTest {
  private static final int MANY = 100_000;

  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:held-replies")
  void aSmallValueHasALength() {
    Answer answer = http.get("/floods/list?count=10000").expect(200);
    answer.expectHeader("Content-Length", Integer.toString(answer.bytes().length));
    assertThat(answer.number("/9999/number")).isEqualTo(9999);
  }

  @Test
  @Tag("rule:held-replies")
  void aSmallValueThatFailsIsAProblem() {
    http.get("/floods/list?count=10000&failAt=9000").expectProblem(500);
  }

  @Test
  @Tag("rule:streamed-replies")
  void aLargeListArrivesWhole() {
    Answer answer = http.get("/floods/list?count=" + MANY).expect(200);
    answer.expectHeader("Content-Length", null);
    assertThat(answer.json().asJsonArray()).hasSize(MANY);
  }

  @Test
  @Tag("rule:streamed-replies")
  void aNestedStreamLosesNoItem() {
    assertThat(http.get("/floods/basin?count=" + MANY).expect(200).json("/drops").asJsonArray())
        .hasSize(MANY);
  }

  @Test
  @Tag("rule:streamed-replies")
  void aStreamThatIsNeverReadIsClosed() {
    int before = open();
    http.request("HEAD", "/floods/stream?count=3").send().expect(200);
    assertThat(open()).isLessThanOrEqualTo(before);
  }

  @Test
  @Tag("rule:broken-stream")
  void aStreamThatFailsAtOnceIsAProblem() {
    assertThat(http.get("/floods/stream?count=3&failAt=1").expectProblem(500).text())
        .doesNotContain("IllegalStateException");
  }

  @Test
  @Tag("rule:broken-stream")
  void aStreamThatFailsLateCutsTheConnection() {
    HttpResponse<InputStream> response =
        http.request("GET", "/floods/stream?count=" + MANY + "&failAt=" + (MANY - 1)).stream();
    assertThat(response.statusCode()).isEqualTo(200);
    assertThatIOException().isThrownBy(() -> response.body().readAllBytes());
    assertThat(logOf("dried up")).contains("failed with the error id");
  }

  private int open() {
    return Integer.parseInt(http.get("/floods/open").text());
  }
}
