package io.praxee.core.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Default;
import io.praxee.In;
import io.praxee.Payload;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BindingsTest {
  record Author(long id, @Nullable String name) {}

  record Post(
      @Size(max = 5) String title,
      @Default("[]") List<String> tags,
      Author author,
      @Nullable Instant at) {}

  interface Posts {
    void create(@Payload Post post);

    void find(Post filter, @Default("1") int page, List<String> splat);
  }

  private static final Post POST =
      new Post("Hi", List.of("a", "b"), new Author(7, null), Instant.parse("2024-03-01T10:00:00Z"));

  private final Bench bench = new Bench();

  @Test
  void readsWhatItWrites() {
    ActionBinder create = bench.action(Posts.class, "create");
    assertThat(Bench.post(create, "application/json", bench.write(POST, "json"))).isEqualTo(POST);
    assertThat(Bench.post(create, "application/xml", bench.write(POST, "xml"))).isEqualTo(POST);
  }

  @Test
  void reportsEveryErrorAtOnce() {
    Object outcome =
        Bench.post(
            bench.action(Posts.class, "create"),
            "application/json",
            "{\"title\":\"Too long\",\"author\":{},\"tgas\":[]}");
    assertThat(Bench.errors(outcome))
        .containsExactly("/title size", "/author/id required", "/tgas unknown");
  }

  @Test
  void writesValuesByTheirClass() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("list", List.of(1, "two", Map.of("in", In.QUERY.toString())));
    map.put("author", new Author(7, "Ana"));
    map.put("type", URI.create("about:blank"));
    assertThat(bench.write(map, "json"))
        .isEqualTo(
            "{\"list\":[1,\"two\",{\"in\":\"query\"}],\"author\":{\"id\":7,\"name\":\"Ana\"},\"type\":\"about:blank\"}");
    assertThat(bench.write("a\"b", "json")).isEqualTo("\"a\\\"b\"");
  }

  @Test
  void unbindsArgumentsToKeysThatBindAgain() {
    ActionBinder find = bench.action(Posts.class, "find", "splat");
    List<ActionBinder.WireParam> wire = find.unbind(new Object[] {POST, 1, List.of("x", "y")});
    assertThat(wire)
        .filteredOn(ActionBinder.WireParam::isDefault)
        .extracting(ActionBinder.WireParam::key)
        .containsExactly("page");
    assertThat(wire).extracting(ActionBinder.WireParam::key).endsWith("splat[]", "splat[]");
    String query =
        wire.stream()
            .map(param -> param.key() + "=" + param.text())
            .collect(Collectors.joining("&"));
    assertThat(Bench.query(find, query)).isEqualTo(POST);
  }
}
