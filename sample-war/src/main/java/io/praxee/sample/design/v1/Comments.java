package io.praxee.sample.design.v1;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.sample.design.AuthorOnly;
import io.praxee.sample.design.v1.Profiles.Profile;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;

@Endpoint(
    version = "1",
    parent = Articles.class,
    parentCaptures = "slug=slug",
    representation = Comments.Comment.class)
@Doc("What readers say about an article, newest first.")
@Responds(404)
public interface Comments {
  @Route("GET /")
  @Doc("Lists an article's comments.")
  CommentList index(String slug);

  @Route("POST /")
  @RequiresAuthentication
  @Doc("Adds a comment.")
  CommentEnvelope create(String slug, @Payload(root = "comment") NewComment comment);

  @Route("DELETE /{id}")
  @AuthorOnly
  @Doc("Deletes a comment.")
  void delete(String slug, long id);

  record CommentEnvelope(Comment comment) {}

  record CommentList(List<Comment> comments) {}

  record Comment(
      long id,
      Instant createdAt,
      Instant updatedAt,
      @NotBlank @Size(max = 10_000) String body,
      Profile author) {}

  record NewComment(String body) {}
}
