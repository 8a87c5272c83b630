package io.praxee.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import jakarta.json.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventsTest extends SampleTest {
  @Test
  void eachNewArticleOfEitherVersionIsAnnouncedOnce() throws IOException {
    BlogClient writer = writer();
    try (BufferedReader events =
        new BufferedReader(
            new InputStreamReader(http.request("GET", "/api/v2/events").stream().body(), UTF_8))) {
      String first = publish(writer, "First");
      writer.post("/api/v2/articles", "{'title':'Refused'}").expect(400);
      String second =
          writer
              .post("/api/v2/articles", "{'title':'Second','body':'Text'}")
              .expect(201)
              .string("/slug");

      for (String slug : List.of(first, second)) {
        JsonObject news = next(events);
        JsonObject article =
            anyone.get("/api/v2/articles/" + slug).expect(200).json("").asJsonObject();
        assertThat(news).containsOnlyKeys("slug", "title", "author", "createdAt");
        assertThat(article).containsAllEntriesOf(news);
      }
    }
  }

  @Test
  void upAnswers() {
    anyone.get("/up").expect(200, "up");
  }

  private static JsonObject next(BufferedReader events) {
    // Heartbeats count towards the limit, so a missing event does not hang the test.
    List<String> lines =
        events.lines().limit(8).filter(line -> line.contains(": ")).limit(2).toList();
    assertThat(lines).hasSize(2).startsWith("event: article");
    return Answer.parse(lines.get(1).substring("data: ".length())).asJsonObject();
  }
}
