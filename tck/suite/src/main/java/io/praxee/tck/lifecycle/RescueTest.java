package io.praxee.tck.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("rule:rescues")
public class RescueTest extends LifeCycleTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      broad | 409 | broad
      narrow | 409 | narrow
      narrowest | 410 | application-wide, narrowest
      declined | 409 | broad
      wrapped | 409 | narrow
      checked | 422 | disk in show
      reply | 402 | Pay first.
      rest | 404 | There is no such resource.
      """)
  void theMostSpecificRescueWinsAndThenTheNearest(String kind, int status, String detail) {
    assertThat(http.get("/failures/" + kind).expectProblem(status).string("/detail"))
        .isEqualTo(detail);
  }

  @Test
  void anyStageIsRescued() {
    http.request("GET", "/failures/reply").header("X-Fail", "1").send().expectProblem(409);
  }

  @Test
  @Tag("rule:plain-neighbours")
  void theApplicationsExceptionMapperApplies() {
    http.get("/failures/mapped").expect(423, "mapped");
  }

  @Test
  void aRescueThatFailsIsLoggedWithTheFirstException() {
    String id = http.get("/failures/other").expectProblem(500).string("/id");
    assertThat(logOf(id)).contains("ArithmeticException", "the rescue's secret");
  }
}
