package io.praxee.sample;

import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.client.ClientPatch;
import io.praxee.client.ClientPreconditions;
import io.praxee.sample.design.v2.Articles;
import io.praxee.tck.support.Answer;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Patches, preconditions and idempotency keys in version 2. */
public class ChangesTest extends SampleTest {
  private static final String ARTICLES = "/api/v2/articles";
  private static final String MERGE = "application/merge-patch+json";
  private static final String STEPS = "application/json-patch+json";

  private static Answer patch(BlogClient client, String path, String type, String body) {
    return client.send("PATCH", path, type, json(body));
  }

  private String tagOf(String path) {
    return String.valueOf(anyone.get(path).expect(200).header("ETag"));
  }

  @Test
  void bothFormatsOfAPatchChangeAnArticle() {
    String path = ARTICLES + "/" + publish(writer(), "Draft", "a");
    patch(writer(), path, MERGE, "{'title':'Final','description':null}").expect(200);
    Answer changed =
        patch(writer(), path, STEPS, "[{'op':'add','path':'/tags/-','value':'b'}]").expect(200);
    assertThat(
            List.of(
                changed.string("/title"), changed.string("/description"), changed.string("/body")))
        .containsExactly("Final", "", "Text");
    assertThat(changed.strings("/tags")).containsExactly("a", "b");

    patch(reader(), path, MERGE, "{'title':'Mine'}").expectProblem(403);
    patch(writer(), path, STEPS, "[{'op':'test','path':'/title','value':'Draft'}]")
        .expectProblem(409);
    patch(writer(), path, "text/plain", "title").expectProblem(415);
    assertThat(
            patch(writer(), path, MERGE, "{'title':'%s'}".formatted("t".repeat(201)))
                .expectProblem(400)
                .errors())
        .containsExactly("payload /title size");
    anyone.get(path).expectJson(changed.text());
  }

  @Test
  void ofWritersWithOneTagOneWins() {
    String slug = publish(writer(), "Contested");
    String path = ARTICLES + "/" + slug;
    BlogClient informed = writer().with("If-Match", tagOf(path));
    assertThat(
            atOnce(
                4,
                informed,
                Articles.class,
                articles ->
                    articles.update(
                        slug,
                        ClientPatch.merge(Map.of("body", "New")),
                        ClientPreconditions.none())))
        .containsExactlyInAnyOrder(200, 412, 412, 412);
    informed.put(path, "{'title':'Late','body':'Text'}").expectProblem(412);
    informed.delete(path).expectProblem(412);

    Answer replaced =
        writer()
            .with("If-Match", tagOf(path))
            .put(path, "{'title':'Last','body':'Text'}")
            .expect(200);
    replaced.expectHeader("ETag", tagOf(path));
    writer().with("If-Match", tagOf(path)).delete(path).expect(204);
  }

  @Test
  void theTagFollowsAllThatIsShown() {
    BlogClient author = anyone.newUser();
    String slug = publish(author, "Cached");
    String path = ARTICLES + "/" + slug;
    for (Runnable change :
        List.<Runnable>of(
            () -> reader().post("/api/articles/" + slug + "/favorite").expect(200),
            () -> author.put("/api/user", "{'user':{'bio':'New'}}").expect(200),
            () -> author.put("/api/articles/" + slug, "{'article':{'body':'New'}}").expect(200))) {
      BlogClient cache = anyone.with("If-None-Match", tagOf(path));
      cache.get(path).expect(304, "");
      change.run();
      cache.get(path).expect(200);
    }
    anyone
        .with("If-Modified-Since", String.valueOf(anyone.get(path).header("Last-Modified")))
        .get(path)
        .expect(304);
  }

  @Test
  void aRepeatedCreationMakesOneArticle() {
    String key = UUID.randomUUID().toString();
    String article = "{'title':'Once','body':'Text'}";
    BlogClient careful = writer().with("Idempotency-Key", key);
    Answer first = careful.post(ARTICLES, article).expect(201);
    careful
        .post(ARTICLES, article)
        .expect(201, first.text())
        .expectHeader("Location", first.header("Location"));
    careful.post(ARTICLES, "{'title':'Twice','body':'Text'}").expectProblem(422);
    assertThat(
            reader()
                .with("Idempotency-Key", key)
                .post(ARTICLES, article)
                .expect(201)
                .string("/slug"))
        .isNotEqualTo(first.string("/slug"));
  }
}
