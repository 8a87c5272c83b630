package io.praxee.sample.design.pages;

import io.praxee.Endpoint;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Writes;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What anyone may read. */
@Endpoint(prefix = "/")
@ForBrowsers
public interface Blog {
  @Route("GET /")
  @Responds(404)
  Listing index(@Min(1) @Max(1_000_000) @Nullable Integer page, @Nullable String tag);

  @Route("GET /articles/{slug}")
  @Responds(404)
  Reading show(String slug);

  @Route("GET /feed.atom")
  @Writes("application/atom+xml")
  List<Article> feed();

  record Listing(List<Article> articles, int page, int pages, @Nullable String tag) {}

  record Reading(Article article, List<Comment> comments) {}

  record Article(
      String slug,
      String title,
      String description,
      String body,
      List<String> tags,
      String author,
      Instant createdAt,
      Instant updatedAt) {}

  record Comment(long id, String body, String author, Instant createdAt) {}
}
