package io.praxee.tck.views.site;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Writes;
import io.praxee.views.Html;
import io.praxee.views.Rendering;
import io.praxee.views.Tag;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.util.Locale;

/** Explicit rendering. */
@Endpoint
public interface Samples {
  @Route("GET /{name}")
  Reply<String> show(String name, @Default("") String text, @Default("1") int version);

  @Route("GET /explicit/{kind}")
  @Responds(201)
  Reply<String> explicit(String kind);

  @Route("GET /xml/only")
  @Writes("application/xml")
  Post xml();

  /** Renders {@code samples/<name>}, or one kind of reply. */
  @ApplicationScoped
  class SamplesController extends SteeredController implements Samples {
    @Override
    public Reply<String> show(String name, String text, int version) {
      return views.template(name).with("text", text).of(new Post(7, text, version)).reply();
    }

    @Override
    public Reply<String> explicit(String kind) {
      Rendering post = views.template("posts/show").of(Post.numbered(2));
      return switch (kind) {
        case "created" ->
            post.layout("print")
                .locale(Locale.GERMAN)
                .reply(201)
                .location(URI.create("/there"))
                .mediaType("application/xhtml+xml");
        case "formats" -> post.formats("rss", "txt").reply();
        case "no-format" -> post.formats("rss").reply();
        case "twice" -> {
          post.reply();
          yield views.html(Html.text("second")).reply();
        }
        case "html" -> views.html(Tag.of("strong").add(Post.TRICKY)).reply();
        case "html-in-layout" -> views.html(Html.text("inside")).layout("print").reply();
        case "inline" ->
            views.inline("@param String name\n<i>${name}</i>").with("name", Post.TRICKY).reply();
        case "script" -> Reply.ok("alert(1)").mediaType("text/javascript");
        case "string" -> Reply.ok("[" + post.formats("txt").text().strip() + "]");
        case "no-request" -> Reply.ok(outsideTheRequest());
        default -> post.reply();
      };
    }

    private String outsideTheRequest() {
      return java.util.concurrent.CompletableFuture.supplyAsync(
              () -> views.template("posts/show").of(Post.numbered(3)).formats("txt").text(),
              work -> new Thread(work).start())
          .join();
    }

    @Override
    public Post xml() {
      return Post.numbered(1);
    }
  }
}
