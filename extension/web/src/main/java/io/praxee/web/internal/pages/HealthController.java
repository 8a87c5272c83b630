package io.praxee.web.internal.pages;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Reply;
import io.praxee.plugin.Visit;
import jakarta.validation.constraints.Pattern;

/** Serves {@link Health}. */
public final class HealthController implements Health {
  /** The settings under {@code praxee.web.health}. */
  public record Settings(
      @Doc("Whether the health check is served.") @Default("true") boolean enabled,
      @Doc("Where it is served.")
          @Default("/up")
          @Pattern(regexp = "(/[A-Za-z0-9._~-]+)+", message = "expected a path such as /health")
          String path) {
    public boolean isAskedBy(Visit visit) {
      return enabled && visit.url().getRawPath().equals(visit.baseUrl().getRawPath() + path);
    }
  }

  @Override
  public Reply<String> up() {
    return Reply.ok("up").header("Cache-Control", "no-store");
  }
}
