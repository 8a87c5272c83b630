package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.OpenApi;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Holds an answer of the API to the document of its version. */
final class Documented {
  private static final Map<String, OpenApi> DOCUMENTS = new ConcurrentHashMap<>();

  private Documented() {}

  static void check(
      Http http, String verb, String target, Map<String, String> headers, Answer answer) {
    String path = target.replaceFirst("\\?.*", "");
    if (!path.startsWith("/api/")) {
      return;
    }
    String version = headers.getOrDefault("X-Api-Version", "1");
    if (!version.matches("[12]")) {
      assertThat(answer.status()).as("No such version: %s", answer).isEqualTo(404);
      return;
    }
    boolean second =
        path.startsWith("/api/v2/") || version.equals("2") || target.contains("api_version=2");
    String address = "/docs/" + (second ? 2 : 1) + "/openapi.json";
    OpenApi api =
        DOCUMENTS.computeIfAbsent(http.url(address), key -> new OpenApi(http.get(address)));
    Optional<String> template =
        api.pathOf(verb, path.replaceFirst("^/api/(v\\d/)?", second ? "/api/v2/" : "/api/"));
    if (template.isPresent()) {
      assertThat(api.departures(verb, template.get(), answer))
          .as("Against %s: %s", address, answer)
          .isEmpty();
    } else if (!verb.equals("OPTIONS")) {
      assertThat(answer.status()).as("No operation in %s: %s", address, answer).isIn(404, 405);
    }
  }
}
