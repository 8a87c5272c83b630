package io.praxee.tck.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The application and the helpers that this package's tests share. */
abstract class FleetTest extends TckTest {
  private static final Pattern LINK = Pattern.compile("<([^>]*)>; rel=\"(\\w+)\"");

  static War application() {
    return War.ofPackage(Boats.class)
        .persistence()
        .module("jpa")
        .module("openapi")
        .property("praxee.mode", "development")
        .property("praxee.responses.check-headers", "true")
        .property("praxee.responses.check-bodies", "true")
        .property("praxee.query.max-written", "500");
  }

  static String encoded(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  static List<Integer> ids(Answer answer) {
    return answer.expect(200).json().asJsonArray().stream()
        .map(item -> item.asJsonObject().getInt("id"))
        .toList();
  }

  /** Returns each link's path and query. */
  Map<String, String> links(Answer answer) {
    Map<String, String> links = new LinkedHashMap<>();
    LINK.matcher(String.join(", ", answer.headers("Link")))
        .results()
        .forEach(
            link -> {
              assertThat(link.group(1)).startsWith(http.url("/"));
              links.put(link.group(2), link.group(1).substring(http.url("").length()));
            });
    return links;
  }

  Answer follow(Answer answer, String relation) {
    return http.get(
        Objects.requireNonNull(
            links(answer).get(relation), () -> "No " + relation + " in " + answer));
  }

  /** Asserts one error, and returns its detail. */
  String refusal(String path, String parameter, String code) {
    Answer answer = http.get(path).expectProblem(400);
    assertThat(answer.errors()).as("%s", answer).containsExactly("query " + parameter + " " + code);
    return answer.string("/errors/0/detail");
  }
}
