package io.praxee.tck.semantics.faulty;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mistakes fail the deployment, each with its remedy. */
public class MisuseTest extends TckTest {
  @Test
  @Tag("rule:semantics-mistakes")
  void allAreReportedAtOnce() {
    assertThat(failureOf(War.of(Misused.class)))
        .containsPattern("Misused.rooted.*Remove root")
        .containsPattern("Misused.unchecked.*Take a Preconditions parameter")
        .containsPattern("Misused.misspelt.*maxage=60.*no directive")
        .containsPattern("Misused.homeless.*extend OperationActions")
        .containsPattern("Misused.read.*Remove @Idempotent")
        .containsPattern("Misused.window.*such as PT1M")
        .containsPattern("Misused.namesakes.*Make them equal");
  }
}
