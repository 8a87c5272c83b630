package io.praxee.sample;

import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fields, filters, order and pages in version 2. */
public class QueriesTest extends SampleTest {
  private static final String ARTICLES = "/api/v2/articles";
  private static final Pattern NEXT = Pattern.compile("<([^>]*)>; rel=\"next\"");

  /** Ends the titles of one test, since all tests share the blog. */
  private final String mark = UUID.randomUUID().toString();

  private final String marked = ARTICLES + "?filters=(title=*" + mark + ")";

  @Test
  void anArticleIsTheSameInAListAsAlone() {
    String liked = publish(writer(), "Liked " + mark, "b", "a", "C");
    String plain = publish(reader(), "Plain " + mark);
    reader().post("/api/articles/" + liked + "/favorite").expect(200);
    Answer list = anyone.get(marked).expect(200);
    assertThat(list.number("/1/favoritesCount")).isEqualTo(1);
    list.expectJson(
        "[%s,%s]"
            .formatted(
                anyone.get(ARTICLES + "/" + plain).text(),
                anyone.get(ARTICLES + "/" + liked).text()));
  }

  @Test
  void fieldsSelectInAListAndInOneArticle() {
    String slug = publish(writer(), mark);
    String selected =
        json("{'title':'%s','author':{'username':'%s'}}").formatted(mark, writer().name());
    for (String author : List.of("author.username", "author(username)", "author%7Busername%7D")) {
      anyone.get(marked + "&fields=title," + author).expectJson("[" + selected + "]");
      anyone.get(ARTICLES + "/" + slug + "?fields=title," + author).expectJson(selected);
    }
  }

  @Test
  void filtersAndOrderCombine() {
    publish(writer(), "b 100% " + mark);
    String second = publish(reader(), "a 100 " + mark);
    publish(writer(), "c " + mark);
    String then = anyone.get(ARTICLES + "/" + second).string("/createdAt");
    assertThat(initials(marked)).isEqualTo("cab");
    assertThat(initials(marked + "&order=title")).isEqualTo("abc");
    assertThat(initials(marked + "&sort=createdAt")).isEqualTo("bac");
    assertThat(initials(marked + "and(author.username=" + writer().name() + ")")).isEqualTo("cb");
    assertThat(initials(marked + "and(createdAt:ge:" + then + ")")).isEqualTo("ca");
    assertThat(initials(marked + "and(createdAt=" + then + ",2020-01-01T00:00:00Z)"))
        .isEqualTo("a");
    assertThat(initials(marked + "and(title=*100%2525*)")).isEqualTo("b");
    assertThat(initials(marked + "and((title=A*)or(title=C*))")).isEqualTo("ca");
  }

  @Test
  void eachWayOfPagingVisitsEveryArticleOnceThoughTitlesRepeat() {
    List<String> slugs = Stream.generate(() -> publish(writer(), mark)).limit(5).toList();
    for (String paging :
        List.of(
            "limit=2",
            "pagination=page=1,items=2",
            "pagination=by=title,items=2",
            "order=-createdAt&pagination=by=createdAt,items=2")) {
      List<String> walked = new ArrayList<>();
      Optional<String> next = Optional.of(marked + "&fields=slug&" + paging);
      while (next.isPresent() && walked.size() <= slugs.size()) {
        Answer page = anyone.get(next.get());
        assertThat(each(page, "", "slug")).hasSizeBetween(1, 2);
        walked.addAll(each(page, "", "slug"));
        next =
            NEXT.matcher(String.join(", ", page.headers("Link")))
                .results()
                .map(link -> link.group(1).substring(http.url("").length()))
                .findFirst();
      }
      assertThat(walked).as(paging).containsExactlyInAnyOrderElementsOf(slugs);
    }
    anyone.get(marked + "&pagination=items=2,total_count=true").expectHeader("Total-Count", "5");
  }

  @Test
  void commentsComeInPagesOfTheirOwnArticle() {
    String comments = ARTICLES + "/" + publish(writer(), mark) + "/comments";
    reader().post(comments, "{'body':'First'}").expect(201);
    Answer second = reader().post(comments, "{'body':'Second'}").expect(201);
    reader()
        .post(ARTICLES + "/" + publish(writer(), mark) + "/comments", "{'body':'Other'}")
        .expect(201);
    anyone
        .get(comments + "?pagination=items=1,total_count=true")
        .expectHeader("Total-Count", "2")
        .expectJson("[" + second.text() + "]");
  }

  @Test
  void aMistakeSaysWhatIsAllowed() {
    assertThat(anyone.get(ARTICLES + "?filters=body=x").expectProblem(400).text())
        .contains("author.username");
    assertThat(anyone.get(ARTICLES + "?order=title,body").expectProblem(400).text())
        .contains("createdAt");
    assertThat(anyone.get(ARTICLES + "?fields=author.email").expectProblem(400).text())
        .contains("username");
    anyone.get(marked).expect(200, "[]");
  }

  private String initials(String address) {
    return String.join(
        "",
        each(anyone.get(address), "", "title").stream()
            .map(title -> title.substring(0, 1))
            .toList());
  }
}
