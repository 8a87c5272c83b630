package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What OpenAPI says about all this. */
public class DescriptionTest extends SemanticsTest {
  private static final String ORDER = "/paths/~1orders~1{id}";

  private Answer document() {
    return http.get("/docs/openapi.json").expect(200);
  }

  private static Set<String> keys(Answer document, String pointer) {
    return document.json(pointer).asJsonObject().keySet();
  }

  @Test
  void statusesAndHeadersAreDescribed() {
    Answer document = document();
    assertThat(keys(document, "/paths/~1orders/post/responses/201/headers")).contains("Location");
    assertThat(keys(document, ORDER + "/get/responses")).contains("304");
    assertThat(keys(document, ORDER + "/get/responses/200/headers"))
        .contains("ETag", "Last-Modified", "Cache-Control");
    assertThat(keys(document, ORDER + "/delete/responses")).contains("412", "428");
    assertThat(document.json(ORDER + "/delete/parameters").toString())
        .contains("If-Match")
        .doesNotContain("preconditions");
    assertThat(keys(document, "/paths/~1shelf~1file/get/responses"))
        .contains("200", "206", "304", "404", "416");
    assertThat(document.json("/paths/~1payments/post/parameters").toString())
        .contains("Idempotency-Key");
    assertThat(keys(document, "/paths/~1payments/post/responses")).contains("409", "422", "503");
    assertThat(keys(document, "/paths/~1limited~1one/post/responses/429/headers"))
        .contains("Retry-After");
  }

  @Test
  @Tag("rule:patch-openapi")
  void aPatchHasBothFormatsAndRequiresNothing() {
    Answer document = document();
    String content = ORDER + "/patch/requestBody/content";
    assertThat(keys(document, content))
        .containsExactly("application/merge-patch+json", "application/json-patch+json");
    assertThat(document.strings(content + "/application~1json-patch+json/schema/items/required"))
        .containsExactly("op", "path");
    String merge =
        document.string(content + "/application~1merge-patch+json/schema/$ref").substring(1);
    assertThat(keys(document, merge)).doesNotContain("required");
    assertThat(keys(document, merge + "/properties/quantity"))
        .contains("minimum")
        .doesNotContain("default");
    assertThat(document.strings(merge + "/properties/quantity/type"))
        .containsExactly("integer", "null");
    assertThat(keys(document, ORDER + "/patch/responses")).contains("400", "409", "415");
  }

  @Test
  void anOperationIsDescribedByItsStatus() {
    Answer document = document();
    assertThat(
            document.string(
                "/paths/~1reports/post/responses/202/content/application~1json/schema/$ref"))
        .endsWith("/OperationStatus");
    assertThat(keys(document, "/paths/~1reports~1operations~1{operationId}/get/responses"))
        .contains("200", "303", "404");
    assertThat(document.strings("/components/schemas/OperationStatus/properties/status/enum"))
        .contains("queued", "failed");
  }
}
