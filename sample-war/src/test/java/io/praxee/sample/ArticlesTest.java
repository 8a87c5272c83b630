package io.praxee.sample;

import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import jakarta.json.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ArticlesTest extends SampleTest {
  private static final String MILLISECONDS = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z";

  @Test
  void anArticleIsReadAsItWasCreated() {
    Answer created =
        writer()
            .post(
                "/api/articles",
                "{'article':{'title':'Crème brûlée!','description':'D','body':'B 🐉','tagList':['z','a','z'],'id':7}}")
            .expect(201);
    String slug = created.string("/article/slug");
    String time = created.string("/article/createdAt");
    assertThat(slug).matches("creme-brulee-[a-z0-9]+");
    assertThat(time).matches(MILLISECONDS);
    String expected =
        json("""
        {'article':{'slug':'%s','title':'Crème brûlée!','description':'D','body':'B 🐉','tagList':['a','z'],
         'createdAt':'%s','updatedAt':'%2$s','favorited':false,'favoritesCount':0,
         'author':{'username':'%s','bio':null,'image':null,'following':false}}}
        """)
            .formatted(slug, time, writer().name());
    created.expectJson(expected);
    anyone.get("/api/articles/" + slug).expect(200).expectJson(expected);
    assertThat(anyone.get("/api/tags").strings("/tags"))
        .contains("a", "z")
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"feed", "日本語", "?"})
  void anyTitleGivesSlugsOfItsOwn(String title) {
    String first = publish(writer(), title);
    assertThat(publish(writer(), title)).isNotEqualTo(first);
    assertThat(anyone.get("/api/articles/" + first).expect(200).string("/article/title"))
        .isEqualTo(title);
  }

  @Test
  void listsAreNewestFirstFilteredAndWindowed() {
    BlogClient author = anyone.newUser();
    publish(author, "One", "listed", "first");
    String two = publish(author, "Two", "listed");
    publish(writer(), "Three", "listed");
    author.post("/api/articles/" + two + "/favorite").expect(200);

    assertThat(titles(anyone, "?tag=listed")).containsExactly("Three", "Two", "One");
    assertThat(titles(anyone, "?author=" + author.name())).containsExactly("Two", "One");
    assertThat(titles(anyone, "?favorited=" + author.name())).containsExactly("Two");
    assertThat(titles(anyone, "?tag=first&author=" + author.name())).containsExactly("One");
    assertThat(titles(anyone, "?author=nobody")).isEmpty();
    Answer window = anyone.get("/api/articles?tag=listed&offset=1&limit=1");
    assertThat(each(window, "/articles", "title")).containsExactly("Two");
    assertThat(window.number("/articlesCount")).isEqualTo(3);
    assertThat(window.json("/articles/0").asJsonObject()).doesNotContainKey("body");
    assertThat(anyone.get("/api/articles?limit=0&offset=x").expect(422).strings("/errors/body"))
        .hasSize(2);

    assertThat(titles(author, "/feed")).isEmpty();
    author.post("/api/profiles/" + writer().name() + "/follow").expect(200);
    assertThat(titles(author, "/feed?limit=1")).containsExactly("Three");
    assertThat(author.get("/api/articles/feed").json("/articles/0/author/following"))
        .isEqualTo(JsonValue.TRUE);
  }

  private static List<String> titles(BlogClient client, String query) {
    return each(client.get("/api/articles" + query), "/articles", "title");
  }

  @Test
  void onlyTheAuthorChangesAnArticle() {
    String path = "/api/articles/" + publish(writer(), "Mine", "kept");
    reader().put(path, "{'article':{'title':'Yours'}}").expect(403);
    reader().delete(path).expect(403);
    writer().put(path, "{'article':{'title':''}}").expect(422);
    Answer updated = writer().put(path, "{'article':{'body':'New'}}").expect(200);
    assertThat(List.of(updated.string("/article/title"), updated.string("/article/body")))
        .containsExactly("Mine", "New");
    assertThat(updated.strings("/article/tagList")).containsExactly("kept");
    assertThat(updated.string("/article/updatedAt"))
        .isGreaterThan(updated.string("/article/createdAt"));
    anyone.get(path).expectJson(updated.text());
  }

  @Test
  void aFavoriteCountsOnceForEachUser() {
    String path = "/api/articles/" + publish(writer(), "Liked");
    BlogClient reader = reader();
    assertThat(atOnce(4, () -> reader.post(path + "/favorite"))).containsOnly(200);
    assertThat(writer().post(path + "/favorite").number("/article/favoritesCount")).isEqualTo(2);
    assertThat(reader.get(path).json("/article/favorited")).isEqualTo(JsonValue.TRUE);
    assertThat(anyone.get(path).json("/article/favorited")).isEqualTo(JsonValue.FALSE);
    assertThat(reader.delete(path + "/favorite").expect(200).json("/article/favorited"))
        .isEqualTo(JsonValue.FALSE);
    assertThat(anyone.get(path).number("/article/favoritesCount")).isEqualTo(1);
  }

  @Test
  void commentsBelongToTheirArticleAndTheirAuthor() {
    String comments = "/api/articles/" + publish(writer(), "Discussed") + "/comments";
    Answer first = reader().post(comments, "{'comment':{'body':'First'}}").expect(200);
    long id = first.number("/comment/id");
    assertThat(first.string("/comment/createdAt")).matches(MILLISECONDS);
    assertThat(first.string("/comment/author/username")).isEqualTo(reader().name());
    writer().post(comments, "{'comment':{'body':'Second'}}").expect(200);
    writer().post(comments, "{'comment':{'body':''}}").expect(422);
    assertThat(each(anyone.get(comments), "/comments", "body")).containsExactly("Second", "First");

    writer().delete(comments + "/" + id).expect(403);
    reader().delete("/api/articles/" + publish(writer(), "Other") + "/comments/" + id).expect(404);
    reader().delete(comments + "/" + id).expect(204, "");
    assertThat(each(anyone.get(comments), "/comments", "body")).containsExactly("Second");
  }

  @Test
  void deletingAnArticleTakesItsCommentsFavoritesAndTags() {
    String path = "/api/articles/" + publish(writer(), "Doomed", "doomed");
    reader().post(path + "/comments", "{'comment':{'body':'Bye'}}").expect(200);
    reader().post(path + "/favorite").expect(200);
    writer().delete(path).expect(204, "");
    anyone.get(path).expect(404);
    anyone.get(path + "/comments").expect(404);
    writer().delete(path).expect(404);
    assertThat(anyone.get("/api/tags").strings("/tags")).doesNotContain("doomed");
  }

  @Test
  void theLongestTextsFitTheirColumnsAndLongerOnesAreRefused() {
    String article = "{'article':{'title':'%s','description':'%s','body':'%s','tagList':['%s']}}";
    writer()
        .post(
            "/api/articles",
            article.formatted(
                "ﷺ".repeat(200), "d".repeat(1_000), "b".repeat(100_000), "t".repeat(100)))
        .expect(201);
    assertThat(
            writer()
                .post(
                    "/api/articles",
                    article.formatted(
                        "t".repeat(201), "d".repeat(1_001), "b".repeat(100_001), "t".repeat(101)))
                .expect(422)
                .strings("/errors/body"))
        .hasSize(4);
  }
}
