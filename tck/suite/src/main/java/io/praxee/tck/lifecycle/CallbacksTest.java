package io.praxee.tck.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class CallbacksTest extends LifeCycleTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:callback-order")
  void theOrderIsApplicationThenSuperclassThenSubclassThenPriorityThenSource() {
    http.get("/elder")
        .expect(200, "index")
        .expectHeader(
            "X-Trace",
            "wide parent urgent zebra apple exceptShow (parent (child child) parent) parentAfter childAfter");
  }

  @Test
  @Tag("rule:callback-filters")
  void onlyAndExceptChooseActions() {
    http.get("/elder/1")
        .expect(200, "show")
        .expectHeader(
            "X-Trace",
            "parent urgent zebra apple onlyShow (parent (child child) parent) parentAfter childAfter");
  }

  @Test
  @Tag("rule:callback-skip")
  void aSubclassSkipsWhatItInheritsAndGetsNothingFromItsSibling() {
    http.get("/younger").expectHeader("X-Trace", "wide parent overridden");
    http.get("/younger/1").expectHeader("X-Trace", "overridden");
  }

  @Test
  @Tag("rule:responses-declared")
  @Tag("rule:callback-order")
  void aBeanOfCallbacksIsReusable() {
    http.get("/audited/1").expectHeader("X-Trace", "audit:show own unencoded");
    http.get("/audited/13").expectProblem(402).expectHeader("X-Trace", "audit:show unencoded");
    http.get("/audited").expectHeader("X-Trace", "own unencoded");
  }

  @Test
  @Tag("rule:exchange")
  void aCallbackHandsAValueToTheAction() {
    http.get("/audited/1").expect(200, "hello");
  }

  @Test
  @Tag("rule:exchange")
  void theContractIsInjectable() {
    http.get("/audited").expect(200, "index show");
  }

  @Test
  void theResponseStageEncodesTheBody() {
    assertThat(http.get("/audited").header("X-Encoded")).startsWith("text/plain");
  }

  @Test
  @Tag("rule:added-stage")
  void anAddedStageHasCallbacksOfItsOwn() {
    http.post("/staged/1", "{\"text\": \"hi\"}")
        .expect(200, "hi")
        .expectHeader("X-Trace", "before authorize after ( enrich:hi )");
  }

  @Test
  @Tag("rule:added-stage")
  void anAddedStageShortcutsBeforeThePayloadIsRead() {
    http.post("/staged/13", "{broken")
        .expectProblem(403)
        .expectHeader("X-Trace", "before authorize");
  }
}
