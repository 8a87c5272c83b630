package io.praxee.tck.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.tck.support.Answer;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class HrefsTest extends RoutingTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      canonical | x | /books/7
      nested | a/b c?é | /books/7/book_reviews/a%2Fb%20c%3F%C3%A9
      call | a&b={c} | /books/7?q=a%26b%3D%7Bc%7D
      fixed | x | /drafts/7
      named | x | /drafts/7
      wildcard | a/b c | /tree/a/b%20c
      splat | b | /say/a/to/b
      versioned | x | /songs?api_version=10
      """)
  @Tag("rule:href-build")
  void anHrefStartsWithTheContextPathAndLeadsToItsAction(String kind, String text, String path) {
    http.get("/addresses/" + kind + "?text=" + URLEncoder.encode(text, UTF_8))
        .expect(200, http.contextPath() + path);
    http.get(path).expect(200);
  }

  @Test
  @Tag("rule:href-build")
  void anHrefCanBeMadeAbsolute() {
    http.get("/addresses/absolute").expect(200, http.url("/books"));
  }

  @Test
  @Tag("rule:href-defaults")
  void aMissingCaptureComesFromTheRequest() {
    http.get("/t/acme/cellar").expect(200, http.contextPath() + "/t/acme/shelves/4");
  }

  @Test
  @Tag("rule:href-defaults")
  void defaultParametersAreAdded() {
    http.request("GET", "/addresses/canonical")
        .header("X-Language", "de")
        .send()
        .expect(200, http.contextPath() + "/books/7?language=de");
  }

  @Test
  @Tag("rule:href-parse")
  void anHrefIsParsedIntoTypedCaptures() {
    parse(http.contextPath() + "/books/7/book_reviews/a%2Fb", "")
        .expect(200, "bookId=7:Long id=a/b:String");
    parse(http.url("/books/7/book_reviews/a?x=1"), "").expect(200, "bookId=7:Long id=a:String");
    parse(http.contextPath() + "/drafts/7", "&route=draft").expect(200, "id=7:Long");
  }

  @Test
  @Tag("rule:href-parse")
  void whatIsNotThatHrefIsNotParsed() {
    String path = http.contextPath() + "/books/7/book_reviews/a";
    for (String href :
        List.of(
            "/books/7/book_reviews/a",
            "https://example.org" + path,
            path + "/b",
            "a b",
            path.replace("/7/", "/99999999999999999999/"))) {
      parse(href, "").expect(200, "none");
    }
  }

  private Answer parse(String href, String more) {
    return http.get("/addresses?href=" + URLEncoder.encode(href, UTF_8) + more);
  }
}
