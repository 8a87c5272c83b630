package io.praxee.tck.semantics.faulty;

import io.praxee.CacheControl;
import io.praxee.Conditional;
import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Operation;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.RateLimit;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;

/** Each action has one mistake. */
@Endpoint
public interface Misused {
  record Note(String text) {}

  @Route("PATCH /a")
  default void rooted(@Payload(root = "note") Patch<Note> changes) {}

  @Route("PUT /b")
  @Conditional(required = true)
  default void unchecked() {}

  @Route("GET /c")
  @CacheControl("maxage=60")
  default void misspelt() {}

  @Route("POST /d")
  default Operation homeless() {
    return progress -> null;
  }

  @Route("GET /e")
  @Idempotent
  default void read() {}

  @Route("GET /f")
  @RateLimit(requests = 1, per = "1 minute")
  default void window() {}

  @Route("GET /g")
  @RateLimit(requests = 1, per = "PT1M", name = "n")
  @RateLimit(requests = 2, per = "PT1M", name = "n")
  default void namesakes() {}

  @ApplicationScoped
  class Controller implements Misused {}
}
