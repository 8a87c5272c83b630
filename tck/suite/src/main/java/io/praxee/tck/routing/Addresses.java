package io.praxee.tck.routing;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Route;
import io.praxee.UrlDefaults;
import io.praxee.tck.routing.Library.BookReviews;
import io.praxee.tck.routing.Library.Books;
import io.praxee.tck.routing.Library.Oddities;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds and parses the hrefs of the {@link Library}. */
@Endpoint
public interface Addresses {
  @Route("GET /{kind}")
  String build(String kind, @Default("x") String text);

  @Route("GET /")
  String parse(String href, @Nullable String route);

  @ApplicationScoped
  class Language implements UrlDefaults {
    @Override
    public Map<String, String> of(Exchange exchange) {
      return exchange
          .request()
          .header("X-Language")
          .map(language -> Map.of("language", language))
          .orElse(Map.of());
    }
  }

  @ApplicationScoped
  class Controller implements Addresses {
    @Inject Hrefs hrefs;

    @Override
    public String build(String kind, String text) {
      URI href =
          switch (kind) {
            case "canonical" -> hrefs.canonical(Books.class, 7);
            case "nested" -> hrefs.canonical(BookReviews.class, 7, text);
            case "call" -> hrefs.to(Books.class, books -> books.show(7, false, text));
            case "fixed" -> hrefs.to(Books.class, books -> books.show(7, true, null));
            case "named" -> hrefs.to(Books.class, "draft", books -> books.show(7, true, null));
            case "wildcard" -> hrefs.to(Oddities.class, oddities -> oddities.tree(text));
            case "splat" -> hrefs.to(Oddities.class, oddities -> oddities.say(List.of("a", text)));
            case "versioned" -> hrefs.to(Versioned.Songs.class, Versioned.Songs::index);
            default -> hrefs.absolute(hrefs.to(Books.class, Books::index));
          };
      return href.toString();
    }

    @Override
    public String parse(String href, @Nullable String route) {
      Optional<Map<String, Object>> captures =
          route == null
              ? hrefs.parse(BookReviews.class, href)
              : hrefs.parse(Books.class, route, href);
      return captures
          .map(
              found ->
                  found.entrySet().stream()
                      .map(each -> each + ":" + each.getValue().getClass().getSimpleName())
                      .collect(Collectors.joining(" ")))
          .orElse("none");
    }
  }
}
