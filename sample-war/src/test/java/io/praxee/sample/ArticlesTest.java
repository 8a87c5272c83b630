package io.praxee.sample;

import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.sample.design.v1.Articles;
import io.praxee.sample.design.v1.Articles.Article;
import io.praxee.sample.design.v1.Articles.ArticleChanges;
import io.praxee.sample.design.v1.Articles.ArticleList;
import io.praxee.sample.design.v1.Articles.NewArticle;
import io.praxee.sample.design.v1.Articles.Teaser;
import io.praxee.sample.design.v1.Articles.Window;
import io.praxee.sample.design.v1.Comments;
import io.praxee.sample.design.v1.Comments.Comment;
import io.praxee.sample.design.v1.Comments.NewComment;
import io.praxee.sample.design.v1.Profiles;
import io.praxee.sample.design.v1.Tags;
import io.praxee.tck.support.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ArticlesTest extends SampleTest {
  private static final String MILLISECONDS = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z";
  private static final Window FIRST = new Window(0, 20);

  @Test
  void anArticleHasTheWireFormatOfRealWorld() {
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
    assertThat(anyone.api(Tags.class).index().tags())
        .contains("a", "z")
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"feed", "日本語", "?"})
  void anyTitleGivesSlugsOfItsOwn(String title) {
    String first = publish(writer(), title);
    assertThat(publish(writer(), title)).isNotEqualTo(first);
    assertThat(anyone.api(Articles.class).show(first).article().title()).isEqualTo(title);
  }

  @Test
  void listsAreNewestFirstFilteredAndWindowed() {
    BlogClient author = anyone.newUser();
    Articles articles = author.api(Articles.class);
    publish(author, "One", "listed", "first");
    String two = publish(author, "Two", "listed");
    publish(writer(), "Three", "listed");
    articles.favorite(two);

    assertThat(titles("listed", null, null)).containsExactly("Three", "Two", "One");
    assertThat(titles(null, author.name(), null)).containsExactly("Two", "One");
    assertThat(titles(null, null, author.name())).containsExactly("Two");
    assertThat(titles("first", author.name(), null)).containsExactly("One");
    assertThat(titles(null, "nobody", null)).isEmpty();
    ArticleList window = articles.index("listed", null, null, new Window(1, 1));
    assertThat(window.articles()).map(Teaser::title).containsExactly("Two");
    assertThat(window.articlesCount()).isEqualTo(3);
    assertThat(anyone.get("/api/articles?tag=listed").json("/articles/0").asJsonObject())
        .doesNotContainKey("body");
    assertThat(anyone.get("/api/articles?limit=0&offset=x").expect(422).strings("/errors/body"))
        .hasSize(2);

    assertThat(articles.feed(FIRST).articles()).isEmpty();
    author.api(Profiles.class).follow(writer().name());
    List<Teaser> feed = articles.feed(new Window(0, 1)).articles();
    assertThat(feed).map(Teaser::title).containsExactly("Three");
    assertThat(feed.get(0).author().following()).isTrue();
  }

  private List<String> titles(String tag, String author, String favorited) {
    return anyone.api(Articles.class).index(tag, author, favorited, FIRST).articles().stream()
        .map(Teaser::title)
        .toList();
  }

  @Test
  void onlyTheAuthorChangesAnArticle() {
    String slug = publish(writer(), "Mine", "kept");
    Articles mine = writer().api(Articles.class);
    Articles theirs = reader().api(Articles.class);
    refused(403, () -> theirs.update(slug, new ArticleChanges("Yours", null, null, null)));
    refused(403, () -> theirs.delete(slug));
    refused(422, () -> mine.update(slug, new ArticleChanges("", null, null, null)));
    Article updated = mine.update(slug, new ArticleChanges(null, null, "New", null)).article();
    assertThat(List.of(updated.title(), updated.body())).containsExactly("Mine", "New");
    assertThat(updated.tagList()).containsExactly("kept");
    assertThat(updated.updatedAt()).isAfter(updated.createdAt());
    assertThat(anyone.api(Articles.class).show(slug).article()).isEqualTo(updated);
  }

  @Test
  void aFavoriteCountsOnceForEachUser() {
    String slug = publish(writer(), "Liked");
    Articles asReader = reader().api(Articles.class);
    Articles asAnyone = anyone.api(Articles.class);
    assertThat(atOnce(4, reader(), Articles.class, articles -> articles.favorite(slug)))
        .containsOnly(200);
    assertThat(writer().api(Articles.class).favorite(slug).article().favoritesCount()).isEqualTo(2);
    assertThat(asReader.show(slug).article().favorited()).isTrue();
    assertThat(asAnyone.show(slug).article().favorited()).isFalse();
    assertThat(asReader.unfavorite(slug).article().favorited()).isFalse();
    assertThat(asAnyone.show(slug).article().favoritesCount()).isEqualTo(1);
  }

  @Test
  void commentsBelongToTheirArticleAndTheirAuthor() {
    String slug = publish(writer(), "Discussed");
    Comments asReader = reader().api(Comments.class);
    Comments asWriter = writer().api(Comments.class);
    Comment first = asReader.create(slug, new NewComment("First")).comment();
    assertThat(first.author().username()).isEqualTo(reader().name());
    assertThat(anyone.get("/api/articles/" + slug + "/comments").string("/comments/0/createdAt"))
        .matches(MILLISECONDS);
    asWriter.create(slug, new NewComment("Second"));
    refused(422, () -> asWriter.create(slug, new NewComment("")));
    assertThat(anyone.api(Comments.class).index(slug).comments())
        .map(Comment::body)
        .containsExactly("Second", "First");

    String other = publish(writer(), "Other");
    refused(403, () -> asWriter.delete(slug, first.id()));
    refused(404, () -> asReader.delete(other, first.id()));
    asReader.delete(slug, first.id());
    assertThat(asReader.index(slug).comments()).map(Comment::body).containsExactly("Second");
  }

  @Test
  void deletingAnArticleTakesItsCommentsFavoritesAndTags() {
    String slug = publish(writer(), "Doomed", "doomed");
    Articles articles = writer().api(Articles.class);
    reader().api(Comments.class).create(slug, new NewComment("Bye"));
    reader().api(Articles.class).favorite(slug);
    articles.delete(slug);
    refused(404, () -> articles.show(slug));
    refused(404, () -> anyone.api(Comments.class).index(slug));
    refused(404, () -> articles.delete(slug));
    assertThat(anyone.api(Tags.class).index().tags()).doesNotContain("doomed");
  }

  @Test
  void theLongestTextsFitTheirColumnsAndLongerOnesAreRefused() {
    Articles articles = writer().api(Articles.class);
    NewArticle longest =
        new NewArticle(
            "ﷺ".repeat(200), "d".repeat(1_000), "b".repeat(100_000), List.of("t".repeat(100)));
    NewArticle longer =
        new NewArticle(
            "t".repeat(201), "d".repeat(1_001), "b".repeat(100_001), List.of("t".repeat(101)));
    assertThat(articles.create(longest).article().title()).isEqualTo(longest.title());
    assertThat(complaints(() -> articles.create(longer))).hasSize(4);
  }
}
