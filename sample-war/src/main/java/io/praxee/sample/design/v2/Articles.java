package io.praxee.sample.design.v2;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.sample.design.AuthorOnly;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.time.Instant;
import java.util.List;

@Endpoint(version = "2", representation = Articles.Article.class)
@Doc("What users publish.")
public interface Articles {
  @Route("GET /")
  @Doc("Lists articles, newest first.")
  List<Article> index(
      @Default("0") @Min(0) int offset, @Default("100") @Min(1) @Max(100) int limit);

  @Route("GET /{slug}")
  @Responds(404)
  Article show(String slug);

  @Route("POST /")
  @Status(201)
  @Responds(value = 201, headers = "Location")
  @RequiresAuthentication
  Reply<Article> create(@Payload NewArticle article);

  @Route("PUT /{slug}")
  @AuthorOnly
  @Doc("Replaces what the author wrote. The slug stays.")
  Article replace(String slug, @Payload NewArticle article);

  @Route("DELETE /{slug}")
  @AuthorOnly
  @Doc("Deletes an article with its comments.")
  void delete(String slug);

  record Article(
      String slug,
      @NotBlank @Size(min = 1, max = 200) String title,
      @Size(max = 1_000) String description,
      @NotBlank @Size(max = 100_000) String body,
      @Size(max = 100) List<@NotBlank @Size(max = 100) String> tags,
      Author author,
      int favoritesCount,
      Instant createdAt,
      ArticleLinks links) {}

  record ArticleLinks(URI self, URI comments) {}

  /** Its constraints come from {@link Article}. */
  record NewArticle(
      String title,
      String body,
      @Default("") String description,
      @Default("[]") List<String> tags) {}
}
