package io.praxee.sample;

import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class VersionTwoTest extends SampleTest {
  private static final String ARTICLES = "/api/v2/articles";

  @Test
  void anArticleIsCreatedAndFoundAtItsLocation() {
    Answer created = writer().post(ARTICLES, "{'title':'Plain','body':'Text'}").expect(201);
    String slug = created.string("/slug");
    String self = http.url(ARTICLES + "/" + slug);
    created.expectHeader("Location", self);
    created.expectJson(
        json("""
        {'slug':'%s','title':'Plain','description':'','body':'Text','tags':[],'author':{'username':'%s'},
         'favoritesCount':0,'createdAt':'%s','links':[
          {'rel':'self','href':'%s','action':'GET','types':['application/json','application/xml']},
          {'rel':'edit','href':'%4$s','action':'PATCH',
           'types':['application/merge-patch+json','application/json-patch+json']},
          {'rel':'comments','href':'%4$s/comments','action':'GET','types':['application/json','application/xml']}]}
        """)
            .formatted(slug, writer().name(), created.string("/createdAt"), self));
    anyone.get(ARTICLES + "/" + slug).expect(200).expectJson(created.text());
    assertThat(anyone.get("/api/articles/" + slug).string("/article/title")).isEqualTo("Plain");
  }

  @Test
  void theVersionIsChosenByPathHeaderOrQuery() {
    publish(writer(), "Older");
    publish(writer(), "Newer");
    for (Answer list :
        List.of(
            anyone.get(ARTICLES + "?limit=2"),
            anyone.with("X-Api-Version", "2").get("/api/articles?limit=2"),
            anyone.get("/api/articles?limit=2&api_version=2"))) {
      assertThat(each(list, "", "title")).containsExactly("Newer", "Older");
    }
    assertThat(each(anyone.get(ARTICLES + "?limit=1&offset=1"), "", "title"))
        .containsExactly("Older");
    anyone.get(ARTICLES + "?limit=101").expectProblem(400);
    anyone.with("X-Api-Version", "9").get("/api/articles").expect(404);
  }

  @Test
  void anArticleComesAsAFormAsMultipartOrAsXml() {
    String multipart =
        Stream.of("title=Sent", "body=Grüße", "tags[]=b", "tags[]=a")
            .map(field -> field.split("="))
            .map(
                field ->
                    "--cut\r\nContent-Disposition: form-data; name=\""
                        + field[0]
                        + "\"\r\n\r\n"
                        + field[1]
                        + "\r\n")
            .collect(Collectors.joining("", "", "--cut--\r\n"));
    Map.of(
            "application/x-www-form-urlencoded",
            "title=Sent&body=Gr%C3%BC%C3%9Fe&tags=b&tags=a",
            "multipart/form-data; boundary=cut",
            multipart,
            "application/xml",
            "<article><title>Sent</title><body>Grüße</body><tags><tag>b</tag><tag>a</tag></tags></article>")
        .forEach(
            (type, body) -> {
              Answer created = writer().send("POST", ARTICLES, type, body).expect(201);
              assertThat(created.string("/body")).as(type).isEqualTo("Grüße");
              assertThat(created.strings("/tags")).as(type).containsExactly("a", "b");
            });
  }

  @Test
  void invalidInputIsAProblemThatPointsToEachError() {
    Answer answer =
        writer()
            .post(ARTICLES, "{'title':'%s','tgas':[]}".formatted("t".repeat(201)))
            .expectProblem(400);
    assertThat(answer.errors())
        .map(error -> error.split(" ")[1])
        .containsExactlyInAnyOrder("/title", "/body", "/tgas");
  }

  @Test
  void whatWasReadCanBeSentBackAndWhatIsLeftOutIsReset() {
    String path = ARTICLES + "/" + publish(writer(), "Before", "tagged");
    String changed = anyone.get(path).text().replace("Before", "After");
    reader().put(path, changed).expectProblem(403);
    writer().put(path, changed).expect(200).expectJson(changed);
    writer().put(path, "{'title':'Bare','body':'Text'}").expect(200);
    assertThat(anyone.get(path).strings("/tags")).isEmpty();

    reader().delete(path).expectProblem(403);
    writer().delete(path).expect(204, "");
    anyone.get(path).expectProblem(404);
  }

  @Test
  void aCommentIsCreatedListedShownReplacedAndDeleted() {
    String comments = ARTICLES + "/" + publish(writer(), "Discussed") + "/comments";
    Answer created = reader().post(comments, "{'body':'First'}").expect(201);
    String path = comments + "/" + created.number("/id");
    assertThat(created.header("Location")).endsWith(http.contextPath() + path);
    anyone.get(path).expect(200).expectJson(created.text());
    writer().put(path, "{'body':'Hijacked'}").expectProblem(403);
    reader().put(path, "{'body':'Revised'}").expect(200);
    assertThat(each(anyone.get(comments), "", "body")).containsExactly("Revised");
    reader().delete(path).expect(204, "");
    anyone.get(path).expectProblem(404);
    anyone.get(ARTICLES + "/missing/comments").expectProblem(404);
  }
}
