package io.praxee.tck.views.unbuilt;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.Writes;
import jakarta.enterprise.context.ApplicationScoped;

/** An action whose template the build does not know. */
@Endpoint
public interface Drafts {
  @Route("GET /")
  @Writes("text/html")
  Draft show();

  /** Its result. */
  record Draft(String title) {}

  /** Has one draft. */
  @ApplicationScoped
  class DraftsController implements Drafts {
    @Override
    public Draft show() {
      return new Draft("Unfinished");
    }
  }
}
