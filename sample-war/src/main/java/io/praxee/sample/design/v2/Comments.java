package io.praxee.sample.design.v2;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Link;
import io.praxee.Page;
import io.praxee.Payload;
import io.praxee.Query;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.Status;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.sample.design.AuthorOnly;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;

@Endpoint(version = "2", parent = Articles.class, representation = Comments.Comment.class)
@Doc("What readers say about an article.")
@Responds(404)
public interface Comments {
  @Route("GET /")
  @Doc("Lists an article's comments, newest first.")
  @Sortable(value = "createdAt", byDefault = "-createdAt")
  Page<Comment> index(String articleSlug, Query<Comment> query);

  @Route("GET /{id}")
  Comment show(String articleSlug, long id);

  @Route("POST /")
  @Status(201)
  @RequiresAuthentication
  @Idempotent
  Comment create(String articleSlug, @Payload NewComment comment);

  @Route("PUT /{id}")
  @AuthorOnly
  Comment replace(String articleSlug, long id, @Payload NewComment comment);

  @Route("DELETE /{id}")
  @AuthorOnly
  void delete(String articleSlug, long id);

  record Comment(
      long id,
      @NotBlank @Size(max = 10_000) String body,
      Author author,
      Instant createdAt,
      List<Link> links) {}

  record NewComment(String body) {}
}
