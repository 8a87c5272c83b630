package io.praxee.sample.design.v2;

import io.praxee.CacheControl;
import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Filterable;
import io.praxee.Idempotent;
import io.praxee.Link;
import io.praxee.Page;
import io.praxee.Paged;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Preconditions;
import io.praxee.Query;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.Status;
import io.praxee.Upload;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.sample.design.AuthorOnly;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;

@Endpoint(version = "2", representation = Articles.Article.class)
@Doc("What users publish.")
public interface Articles {
  @Route("GET /")
  @Doc("Lists articles, newest first.")
  @Filterable(value = "title", fuzzy = true)
  @Filterable({"author.username", "createdAt"})
  @Sortable(
      value = {"title", "createdAt"},
      byDefault = "-createdAt")
  @Paged(key = "slug")
  Page<Article> index(Query<Article> query);

  @Route("GET /{slug}")
  @Responds(404)
  @CacheControl("no-cache")
  Article show(String slug, Query<Article> query, Preconditions preconditions);

  @Route("POST /")
  @Status(201)
  @RequiresAuthentication
  @Idempotent
  Article create(@Payload NewArticle article);

  @Route("PUT /{slug}")
  @AuthorOnly
  @Doc("Replaces what the author wrote. The slug stays.")
  Article replace(String slug, @Payload NewArticle article, Preconditions preconditions);

  @Route("PATCH /{slug}")
  @AuthorOnly
  @Doc("Changes a part of what the author wrote.")
  Article update(String slug, @Payload Patch<NewArticle> changes, Preconditions preconditions);

  @Route("DELETE /{slug}")
  @AuthorOnly
  @Doc("Deletes an article with its comments.")
  void delete(String slug, Preconditions preconditions);

  @Route("GET /{slug}/cover")
  @CacheControl("no-cache")
  @Doc("Downloads the article's picture.")
  Download showCover(String slug);

  @Route("PUT /{slug}/cover")
  @AuthorOnly
  @Doc("Gives the article a picture of up to 20 MB.")
  Article replaceCover(String slug, @Payload NewCover cover);

  record Article(
      String slug,
      @NotBlank @Size(min = 1, max = 200) String title,
      @Size(max = 1_000) String description,
      @NotBlank @Size(max = 100_000) String body,
      @Size(max = 100) List<@NotBlank @Size(max = 100) String> tags,
      Author author,
      int favoritesCount,
      Instant createdAt,
      List<Link> links) {}

  record NewCover(@Size(max = 20 << 20) Upload file) {}

  /** Its constraints come from {@link Article}. */
  record NewArticle(
      String title,
      String body,
      @Default("") String description,
      @Default("[]") List<String> tags) {}
}
