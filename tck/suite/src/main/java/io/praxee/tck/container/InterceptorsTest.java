package io.praxee.tck.container;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("rule:controller-interceptors")
public class InterceptorsTest extends ContainerTest {
  @ParameterizedTest
  @ValueSource(strings = {"/echoes/loud", "/pooled"})
  void anInterceptorRunsOnceAroundTheAction(String path) {
    http.get(path + "?text=hey").expect(200, "HEY!").expectHeader("X-Intercepted", "loud");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/echoes/loud", "/pooled"})
  void invalidInputNeverReachesIt(String path) {
    http.get(path + "?text=too+long").expectProblem(400).expectHeader("X-Intercepted", null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/echoes/loud", "/pooled"})
  void theContainerDoesNotValidateTheArgumentsAgain(String path) {
    // The interceptor's capitals are longer than the constraint allows.
    http.get(path + "?text=%C3%9F%C3%9F%C3%9F").expect(200, "SSSSSS!");
  }

  @Test
  void otherActionsAreLeftAlone() {
    http.get("/echoes/quiet?text=hey").expect(200, "hey").expectHeader("X-Intercepted", null);
  }

  @Test
  @Tag("rule:session-bean-callbacks")
  void aSessionBeanHasCallbacks() {
    http.request("GET", "/pooled?text=hey").header("X-Stop", "yes").send().expectProblem(403);
  }
}
