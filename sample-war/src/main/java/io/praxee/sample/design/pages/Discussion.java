package io.praxee.sample.design.pages;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.views.FormPage;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** The comments below an article. */
@Endpoint(parent = Blog.class, parentCaptures = "slug=slug", prefix = "comments")
@ForBrowsers
@Responds(404)
public interface Discussion {
  @Route("POST /")
  @Status(303)
  @FormPage(endpoint = Blog.class, value = "show")
  Reply<Void> create(String slug, @Payload NewComment comment);

  @Route("DELETE /{id}")
  @Status(303)
  @Responds(403)
  Reply<Void> delete(String slug, long id);

  record NewComment(@NotBlank @Size(max = 10_000) String body) {}
}
