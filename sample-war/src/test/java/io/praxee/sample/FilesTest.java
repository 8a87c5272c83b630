package io.praxee.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Together;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Covers and exports. */
public class FilesTest extends SampleTest {
  private static final String ARTICLES = "/api/v2/articles/";
  private static final int LARGEST = 20 << 20;

  private static Answer upload(
      BlogClient client, String path, String name, String type, byte[] content) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes(
        "--cut\r\nContent-Disposition: form-data; name=file; filename=\"%s\"\r\nContent-Type: %s\r\n\r\n"
            .formatted(name, type)
            .getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes("\r\n--cut--\r\n".getBytes(UTF_8));
    return client.send("PUT", path, "multipart/form-data; boundary=cut", body.toByteArray());
  }

  private String location(Answer answer) {
    return String.valueOf(answer.header("Location")).substring(http.url("").length());
  }

  @Test
  void aCoverOfTheLargestSizeComesBackWholeOrInParts() {
    String cover = ARTICLES + publish(writer(), "Large") + "/cover";
    // Stock WildFly refuses a request of over 10 MB before any application sees it.
    int size = server.name().equals("wildfly") ? 10_000_000 : LARGEST;
    byte[] content = new byte[size];
    new Random(1).nextBytes(content);
    upload(writer(), cover, "sea.png", "image/png", content).expect(200);
    assertThat(Arrays.mismatch(anyone.get(cover).expect(200).bytes(), content)).isEqualTo(-1);
    anyone
        .send("HEAD", cover, null, "")
        .expect(200, "")
        .expectHeader("Content-Length", String.valueOf(size))
        .expectHeader("Content-Type", "image/png");
    assertThat(anyone.with("Range", "bytes=-3").get(cover).expect(206).bytes())
        .isEqualTo(Arrays.copyOfRange(content, size - 3, size));
  }

  @Test
  void aLargerCoverIsRefused() {
    assumeFalse(server.name().equals("wildfly"), "Its own limit is lower.");
    String cover = ARTICLES + publish(writer(), "Too large") + "/cover";
    assertThat(
            upload(writer(), cover, "sea.png", "image/png", new byte[LARGEST + 1])
                .expectProblem(400)
                .errors())
        .containsExactly("payload /file size");
  }

  @Test
  void aCoverIsLinkedReplacedAndDeletedWithItsArticle() {
    String article = ARTICLES + publish(writer(), "Covered");
    String cover = article + "/cover";
    anyone.get(cover).expectProblem(404);
    upload(reader(), cover, "a.gif", "image/gif", new byte[1]).expectProblem(403);
    assertThat(each(upload(writer(), cover, "a.gif", "text/html", new byte[1]), "/links", "href"))
        .contains(http.url(cover));
    String tag =
        String.valueOf(anyone.get(cover).expectHeader("Content-Type", "image/gif").header("ETag"));
    anyone.with("If-None-Match", tag).get(cover).expect(304);

    upload(writer(), cover, "b".repeat(300) + ".svg", "image/svg+xml", "<svg/>".getBytes(UTF_8))
        .expect(200);
    anyone
        .with("If-None-Match", tag)
        .get(cover)
        .expect(200, "<svg/>")
        .expectHeader("Content-Security-Policy", "sandbox");
    writer().delete(article).expect(204);
    anyone.get(cover).expectProblem(404);
  }

  @Test
  void anExportLeadsItsOwnerToACsvOfTheirArticles() {
    BlogClient author = anyone.newUser();
    publish(writer(), "Of another");
    Answer article =
        author
            .post(
                "/api/v2/articles", "{'title':'=1+1','body':'Grüße,\\n\\'du\\'','tags':['b','a']}")
            .expect(201);
    anyone.post("/api/v2/exports").expectProblem(401);
    String status = location(author.post("/api/v2/exports").expect(202));
    reader().get(status).expectProblem(404);
    anyone.get(status).expectProblem(401);

    String file =
        location(
            Together.until(() -> author.get(status), answer -> answer.status() != 200).expect(303));
    reader().get(file).expectProblem(404);
    Answer csv = author.get(file).expect(200);
    assertThat(csv.mediaType()).isEqualTo("text/csv");
    assertThat(csv.text())
        .isEqualTo(
            "slug,title,description,body,tags,createdAt\r\n%s,'=1+1,,\"Grüße,\n\"\"du\"\"\",\"a, b\",%s\r\n"
                .formatted(article.string("/slug"), article.string("/createdAt")));
  }
}
