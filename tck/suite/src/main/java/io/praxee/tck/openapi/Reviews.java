package io.praxee.tck.openapi;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/** A child endpoint of the second version, whose payload has a namesake. */
@Endpoint(parent = Books.class, version = "2")
public interface Reviews {
  record Draft(@Min(1) @Max(5) int stars) {}

  @Route("POST /")
  Draft create(long bookId, @Payload Draft draft);

  /** Echoes the review. */
  @ApplicationScoped
  class Controller implements Reviews {
    @Override
    public Draft create(long bookId, Draft draft) {
      return draft;
    }
  }
}
