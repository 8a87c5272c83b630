package io.praxee.tck.container;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("rule:controller-scopes")
public class ScopesTest extends ContainerTest {
  @ParameterizedTest
  @ValueSource(strings = {"/per_application", "/single"})
  void aSharedControllerKeepsItsState(String path) {
    http.get(path).expect(200, "1 after 1");
    http.get(path).expect(200, "2 after 2");
  }

  @Test
  void aRequestScopedControllerLastsForTheCallbacksAndTheAction() {
    http.get("/per_request").expect(200, "1 after 1");
    http.get("/per_request").expect(200, "1 after 1");
  }

  @Test
  void soDoesADependentOneAndThenItIsDestroyed() {
    for (int request = 0; request < 2; request++) {
      http.get("/per_use").expect(200, "1 after 1");
      http.get("/graves").expect(200, "true");
    }
  }
}
