package io.praxee.tck.semantics;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.RateLimit;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;

/** Rate limits. */
@Endpoint
public interface Limited {
  @Route("POST /caller")
  @RateLimit(requests = 2, per = "PT1H")
  @RateLimit(requests = 50, per = "PT2H")
  default void byCaller(@Default("1") int number) {}

  @Route("POST /address")
  @RateLimit(requests = 1, per = "PT1H", by = RateLimit.By.ADDRESS)
  default void byAddress() {}

  @Route("POST /one")
  @RateLimit(requests = 5, per = "PT1H", by = RateLimit.By.ALL, name = "shared")
  default void one() {}

  @Route("POST /other")
  @RateLimit(requests = 5, per = "PT1H", by = RateLimit.By.ALL, name = "shared")
  default void other() {}

  @ApplicationScoped
  class Controller implements Limited {}
}
