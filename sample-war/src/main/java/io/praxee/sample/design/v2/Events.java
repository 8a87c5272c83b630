package io.praxee.sample.design.v2;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.web.EventStream;
import java.time.Instant;

@Endpoint(version = "2")
@Doc("What happens on the blog, as it happens.")
public interface Events {
  @Route("GET /")
  @Doc(
      "Sends an event `article` for each new article, with `slug`, `title`, `author` and `createdAt` as JSON.")
  EventStream watch();

  record Announcement(String slug, String title, Author author, Instant createdAt) {}
}
