package io.praxee.sample.design.pages;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** Writing. An invalid form returns to {@code newForm} or {@code edit} by convention. */
@Endpoint
@ForBrowsers
public interface Editor {
  @Route("GET /")
  void newForm();

  @Route("POST /")
  @Status(303)
  Reply<Void> create(@Payload Text text);

  @Route("GET /{slug}")
  @Responds(403)
  @Responds(404)
  Text edit(String slug);

  @Route("PUT /{slug}")
  @Status(303)
  @Responds(403)
  @Responds(404)
  Reply<Void> update(String slug, @Payload Text text);

  @Route("DELETE /{slug}")
  @Status(303)
  @Responds(403)
  @Responds(404)
  Reply<Void> delete(String slug);

  record Text(
      @NotBlank @Size(max = 200) String title,
      @Size(max = 1_000) @Default("") String description,
      @NotBlank @Size(max = 100_000) String body,
      @Delimited @Size(max = 100) @Default("[]") List<@Size(max = 100) String> tags) {}
}
