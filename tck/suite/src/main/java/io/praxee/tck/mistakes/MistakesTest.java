package io.praxee.tck.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:contract-mistakes")
@Tag("rule:callback-filters")
public class MistakesTest extends TckTest {
  @Test
  void allMistakesFailTheDeploymentTogetherEachWithItsRemedy() {
    String failure =
        failureOf(
            War.ofPackage(MistakesTest.class)
                .property("praxee.cors.origins", "app.example.org")
                .property("praxee.proxies.trusted", "proxy.local"));
    assertThat(failure)
        .containsPattern("Orphan: no bean implements this endpoint. Write a class")
        .containsPattern("Twice: several beans .* First, Second. Remove all but one")
        .containsPattern("Muddled: its parent Twice has no canonical action .* Give the parent")
        .containsPattern(
            "Muddled.byName: route .* clashes with a route of Muddled.show.* Change the verb")
        .containsPattern("Muddled.delete: .*captures .*id")
        .containsPattern("Muddled.verbless: .* does not start with a verb")
        .containsPattern("Muddled.colon: .* Write a capture as \\{id}")
        .containsPattern("Muddled.create: @Status\\(404\\) is no success")
        .containsPattern("Muddled.create: @Deprecation .* no day")
        .containsPattern("Muddled.unrouted: it has no route. Add one")
        .containsPattern("MuddledController: @SkipCallback names .*absent")
        .containsPattern("wrongStage: there is no stage .* Use one of .*headers_and_params")
        .containsPattern("wrongAction: there is no action .*shwo.* Did you mean .*show")
        .containsPattern("withoutNext: .* Add a Next parameter")
        .containsPattern("withoutInstance: .* cannot be private or static")
        .containsPattern("withArgument: nothing can be passed as its String parameter")
        .containsPattern("misplaced: .* Did you mean .*validate")
        .containsPattern("praxee.cors.origins: .* is no origin")
        .containsPattern("praxee.proxies.trusted: .* is no IP address");
  }
}
