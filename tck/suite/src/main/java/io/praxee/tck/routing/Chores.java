package io.praxee.tck.routing;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Param;
import io.praxee.Params;
import io.praxee.Route;
import io.praxee.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An endpoint whose actions share parameters and a media type. */
@Endpoint
@Params(Chores.Shared.class)
@Writes("text/x-chore")
public interface Chores {
  record Shared(
      @Param("dry_run") @Default("false") boolean dryRun,
      @Header(value = "X-Key", pattern = "k[0-9]+") @Nullable String key) {}

  @Route(value = "GET /*/do", except = "/special*")
  String any(List<String> splat);

  @Route("GET /")
  String cautious(@Param("dry_run") @Default("true") boolean dryRun);

  @ApplicationScoped
  class Controller implements Chores {
    @Inject Exchange exchange;

    @Override
    public String any(List<String> splat) {
      Shared shared = exchange.request().params(Shared.class);
      return splat + " " + shared.dryRun() + " " + shared.key();
    }

    @Override
    public String cautious(boolean dryRun) {
      return dryRun + " " + exchange.request().params(Shared.class).dryRun();
    }
  }
}
