package io.praxee.sample.design.v1;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.sample.design.AuthorOnly;
import io.praxee.sample.design.v1.Profiles.Profile;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Endpoint(version = "1", representation = Articles.Article.class)
@Doc("What users publish. Lists are newest first.")
public interface Articles {
  @Route("GET /")
  @Doc("Lists articles.")
  ArticleList index(
      @Nullable String tag,
      @Nullable String author,
      @Doc("A username.") @Nullable String favorited,
      @Params Window window);

  @Route("GET /feed")
  @RequiresAuthentication
  @Doc("The articles of those whom the caller follows.")
  ArticleList feed(@Params Window window);

  @Route("GET /{slug}")
  @Responds(404)
  @Doc("Shows an article.")
  ArticleEnvelope show(String slug);

  @Route("POST /")
  @Status(201)
  @RequiresAuthentication
  @Doc("Publishes an article.")
  ArticleEnvelope create(@Payload(root = "article") NewArticle article);

  @Route("PUT /{slug}")
  @AuthorOnly
  @Doc("Changes the attributes that are sent.")
  ArticleEnvelope update(String slug, @Payload(root = "article") ArticleChanges article);

  @Route("DELETE /{slug}")
  @AuthorOnly
  @Doc("Deletes an article.")
  void delete(String slug);

  @Route("POST /{slug}/favorite")
  @RequiresAuthentication
  @Responds(404)
  @Doc("Adds an article to the caller's favorites.")
  ArticleEnvelope favorite(String slug);

  @Route("DELETE /{slug}/favorite")
  @RequiresAuthentication
  @Responds(404)
  @Doc("Takes an article out of the caller's favorites.")
  ArticleEnvelope unfavorite(String slug);

  record Window(@Default("0") @Min(0) int offset, @Default("20") @Min(1) @Max(1_000) int limit) {}

  record ArticleEnvelope(Article article) {}

  record ArticleList(List<Teaser> articles, long articlesCount) {}

  record Article(
      String slug,
      @NotBlank @Size(max = 200) String title,
      @Size(max = 1_000) String description,
      @NotBlank @Size(max = 100_000) String body,
      @Size(max = 100) List<@NotBlank @Size(max = 100) String> tagList,
      Instant createdAt,
      Instant updatedAt,
      boolean favorited,
      int favoritesCount,
      Profile author) {}

  @Doc("An article without its body.")
  record Teaser(
      String slug,
      String title,
      String description,
      List<String> tagList,
      Instant createdAt,
      Instant updatedAt,
      boolean favorited,
      int favoritesCount,
      Profile author) {}

  record NewArticle(
      String title, String description, String body, @Default("[]") List<String> tagList) {}

  record ArticleChanges(
      @Nullable String title,
      @Nullable String description,
      @Nullable String body,
      @Nullable List<String> tagList) {}
}
