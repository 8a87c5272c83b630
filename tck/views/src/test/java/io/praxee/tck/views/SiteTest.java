package io.praxee.tck.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import io.praxee.tck.views.site.Post;
import java.net.URLEncoder;
import java.util.stream.Collectors;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Tests of the application in {@code site}. They share one deployment. */
abstract class SiteTest extends TckTest {
  static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
  static final String TRICKY = Post.TRICKY;
  static final String CSS = "p { color: red }";

  @Deployment(testable = false)
  public static WebArchive war() {
    return site()
        .module("openapi")
        .property("praxee.mode", "development")
        .property("praxee.views.sources", "nowhere")
        .property("praxee.views.locales", "en-US,de")
        .property("praxee.input.time-zone", "Europe/Oslo")
        .property("praxee.web.pages.headers.Content-Security-Policy", "script-src 'nonce-{nonce}'")
        .build();
  }

  static War site() {
    return War.ofPackage(Post.class)
        .module("views")
        .templates()
        .resource("assets/site.css", CSS)
        .resource("assets/js/app.js", "go()")
        .resource("assets/logo.svg", "<svg/>")
        .resource("assets/notes.properties", "private")
        .resource("beside.css", "private")
        .resource("PraxeeViews.properties", "greeting=Hello {0}\nlabel.code=Voucher\n")
        .resource(
            "PraxeeViews_de.properties", "greeting=Hallo {0}\ntime.about-hours=etwa {0} Stunden\n");
  }

  /** Asks as a browser does, with further headers as names and values. */
  Answer browse(String path, String... headers) {
    Call call = http.request("GET", path).accept(BROWSER);
    for (int i = 0; i < headers.length; i += 2) {
      call.header(headers[i], headers[i + 1]);
    }
    return call.send();
  }

  Document page(String path, String... headers) {
    return parse(browse(path, headers).expect(200));
  }

  Document sample(String name, String text) {
    return page("/samples/" + name + "?text=" + URLEncoder.encode(text, UTF_8));
  }

  static Document parse(Answer answer) {
    assertThat(answer.mediaType()).as(answer.toString()).isEqualTo("text/html");
    Document page = Jsoup.parse(answer.text());
    page.outputSettings().prettyPrint(false);
    return page;
  }

  /** Asserts that a request fails, and returns what it logged. */
  String failureOf(String path) {
    int before = log().size();
    http.get(path).expect(500);
    return log().stream().skip(before).map(LogEntry::text).collect(Collectors.joining("\n"));
  }
}
