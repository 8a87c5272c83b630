package io.praxee.tck.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HelpersTest extends SiteTest {
  @Test
  @Tag("rule:helper-links")
  void links() {
    Document page = sample("links", TRICKY);
    assertThat(page.select("#links a").eachAttr("href"))
        .containsExactly(
            http.contextPath() + "/posts/7",
            http.url("/posts/8"),
            http.contextPath() + "/posts",
            "mailto:ana@example.org?subject=A%20%26%20B");
    assertThat(page.select("#links a").eachText())
        .containsExactly(TRICKY, http.url("/posts/8"), "All", "Write");
    assertThat(page.select("#current").text()).isEqualTo("true false false");
  }

  @Test
  @Tag("rule:helper-tags")
  @Tag("rule:helper-own")
  void tagsAndTheApplicationsOwnHelpers() {
    Document page = sample("links", TRICKY);
    Element tag = page.expectFirst("#tag b");
    assertThat(tag.attributes())
        .extracting(Map.Entry::getKey)
        .containsExactly("class", "data-user-id", "hidden");
    assertThat(tag.className()).isEqualTo("a on z");
    assertThat(List.of(tag.attr("data-user-id"), tag.text(), page.select("#own mark").text()))
        .containsOnly(TRICKY);
  }

  @Test
  @Tag("rule:helper-script-urls")
  void aLinkRunsNoScript() {
    assertThat(sample("links", " Java\tScript:go()").expectFirst("#given a").hasAttr("href"))
        .isFalse();
    assertThat(sample("links", "https://example.org").select("#given a").attr("href"))
        .isEqualTo("https://example.org");
  }

  @Test
  @Tag("rule:assets-served")
  void aFingerprintIsCachedForLong() {
    String href = page("/samples/assets").select("link[rel=stylesheet]").attr("href");
    assertThat(href).matches(http.contextPath() + "/assets/site-[0-9a-f]{16}\\.css");
    Answer css = http.get(href.substring(http.contextPath().length())).expect(200, CSS);
    assertThat(css.mediaType()).isEqualTo("text/css");
    assertThat(css.header("Cache-Control")).contains("max-age=31536000", "immutable");
    String tag =
        http.get("/assets/site.css").expectHeader("Cache-Control", "no-cache").header("ETag");
    http.request("GET", "/assets/site.css").header("If-None-Match", tag).send().expect(304);
  }

  @Test
  @Tag("rule:assets-served")
  void onlyAssetsAreServed() {
    for (String name :
        List.of(
            "site-0000000000000000.css",
            "notes.properties",
            "js",
            "..%2Fbeside.css",
            "absent.css")) {
      assertThat(http.get("/assets/" + name).status()).as(name).isIn(400, 404);
    }
  }

  @Test
  @Tag("rule:assets-tags")
  void assetTags() {
    Document page = page("/samples/assets");
    assertThat(
            page.body().children().stream()
                .map(
                    element ->
                        element
                            .outerHtml()
                            .replace(http.contextPath(), "~")
                            .replaceAll("-[0-9a-f]{16}| nonce=\"[^\"]*\"|=\"\"", "")))
        .containsExactly(
            "<link rel=\"stylesheet\" href=\"~/assets/site.css\" media=\"print\">",
            "<script src=\"~/assets/js/app.js\"></script>",
            "<picture><source srcset=\"~/big.webp\" type=\"image/webp\"><img src=\"~/assets/logo.svg\" alt=\"Logo\" width=\"16\" height=\"10\"></picture>",
            "<video controls><source src=\"~/film.mp4\" type=\"video/mp4\"><source src=\"~/film.webm\" type=\"video/webm\"></video>",
            "<audio src=\"https://example.org/song.mp3\"></audio>",
            "<link rel=\"icon\" href=\"~/assets/logo.svg\" type=\"image/svg+xml\">",
            "<link rel=\"preload\" href=\"~/assets/site.css\" as=\"style\" type=\"text/css\">",
            "<link rel=\"alternate\" type=\"application/atom+xml\" title=\"News\" href=\"/feed\">",
            "<p>http://" + http.authority() + "~/assets/site.css</p>");
    assertThat(failureOf("/samples/mistake?text=asset"))
        .contains("There is no asset \"absent.css\"");
  }

  @Test
  @Tag("rule:helper-words")
  void numbersTimeAndText() {
    assertThat(page("/samples/words").select("p").eachText())
        .containsExactly(
            "€1,234.50",
            "1.23 Million",
            "about 2 hours",
            "Hello <Ana>",
            "2 people <b>Once... 123-555-1234");
  }

  @Test
  @Tag("rule:helper-locale")
  void inAnotherLocale() {
    assertThat(page("/samples/words", "Accept-Language", "de").select("p").eachText())
        .startsWith("1.234,50 €", "1,23 Million", "etwa 2 Stunden", "Hallo <Ana>");
  }

  @Test
  @Tag("rule:helper-sanitize")
  void aUsersHtml() {
    Document page =
        sample(
            "user_html",
            "<b onclick='x()' style='color:red;position:fixed'>A</b> <a href='/b'>B</a><script>x()</script>\n\n&lt;C");
    assertThat(page.select("#usual").html()).isEqualTo("<b>A</b> <a href=\"/b\">B</a>\n\n&lt;C");
    assertThat(page.select("#chosen").html()).isEqualTo("<b style=\"color:red\">A</b> B\n\n&lt;C");
    assertThat(page.select("#unlinked").html()).isEqualTo("<b>A</b> B\n\n&lt;C");
    assertThat(page.select("#plain").html()).isEqualTo("A B\n\n&lt;C");
    assertThat(page.select("#simple > p").eachText()).containsExactly("A B", "<C");
  }

  @Test
  @Tag("rule:helper-script")
  void textInScripts() {
    Answer answer = browse("/samples/scripts?text=" + URLEncoder.encode("</script>'\"\n", UTF_8));
    List<Element> scripts = parse(answer).body().children();
    assertThat(scripts).extracting(Element::tagName).containsExactly("script", "script");
    assertThat(scripts.get(0).data()).isEqualTo("say('<\\/script>\\'\\\"\\n')");
    assertThat(scripts.get(1).data()).isEqualTo("say(\"&lt;\\/script&gt;\\'\\\"\\n+R\\n\")");
    answer.expectHeader(
        "Content-Security-Policy", "script-src 'nonce-" + scripts.get(0).attr("nonce") + "'");
  }

  @Test
  @Tag("rule:helper-feed")
  void anAtomFeed() throws Exception {
    Answer feed = http.get("/posts.atom").expect(200);
    assertThat(feed.mediaType()).isEqualTo("application/atom+xml");
    assertThat(at(feed, "/feed/title")).isEqualTo("All & more");
    assertThat(at(feed, "/feed/updated")).isEqualTo("1970-01-01T00:00:02Z");
    assertThat(at(feed, "/feed/entry[2]/title")).isEqualTo(TRICKY);
    assertThat(at(feed, "/feed/entry[2]/id")).isEqualTo(http.url("/posts/2"));
    assertThat(Jsoup.parse(at(feed, "/feed/entry[2]/content")).text()).isEqualTo(TRICKY);
  }

  @Test
  @Tag("rule:helper-xml")
  void anyXml() throws Exception {
    assertThat(at(http.get("/posts.rss").expect(200), "/rss[@version='2.0']/pubDate[2]"))
        .isEqualTo(TRICKY + "\uFFFD");
  }

  @Test
  @Tag("rule:helper-cache")
  void aFragmentLastsAsLongAsItsVersion() {
    String constant = page("/samples/cached?text=first&version=10").select("#constant").text();
    assertThat(page("/samples/cached?text=second&version=10").select("p").eachText())
        .containsExactly("first", "other first", constant);
    assertThat(page("/samples/cached?text=third&version=11").select("p").eachText())
        .containsExactly("third", "other third", constant);
    assertThat(
            page("/samples/cached?text=vier&version=11", "X-Locale", "de").select("#record").text())
        .isEqualTo("vier");
  }

  @Test
  @Tag("rule:helper-cache-private")
  void aFormIsNeverCached() {
    assertThat(page("/samples/cached").select("#form").text())
        .isNotEqualTo(page("/samples/cached").select("#form").text());
  }

  @Test
  @Tag("rule:helper-debug")
  void debugAndBenchmark() {
    assertThat(sample("debug", "<b>").select("pre.debug").text())
        .isEqualTo("id: 7\ntitle: <b>\nversion: 1");
    assertThat(log())
        .anyMatch(entry -> entry.text().matches("(?s).*Dumping \\(\\d+\\.\\d ms\\).*"));
  }

  private static String at(Answer xml, String path) throws Exception {
    return javax.xml.xpath.XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.bytes())));
  }
}
