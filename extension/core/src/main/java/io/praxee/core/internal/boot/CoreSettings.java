package io.praxee.core.internal.boot;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Mode;
import io.praxee.core.internal.http.Cors;
import io.praxee.core.internal.http.Proxies;
import io.praxee.core.internal.reply.ResponseCheck;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings under {@code praxee} that are not about binding. */
public record CoreSettings(
    @Doc("`development` is stricter about the contract, and more telling.") @Default("production")
        Mode mode,
    @Doc("The URL of the application's root, for hrefs that are built outside a request.")
        Optional<URI> baseUrl,
    @Doc("The `WWW-Authenticate` value for an anonymous caller of a `@RolesAllowed` action.")
        @Default("Bearer")
        String challenge,
    @Doc("Endpoint interfaces, or their packages, that the application does not serve.")
        @Default("[]")
        List<String> ignoredEndpoints,
    @Doc("The `Application` classes under which the routes are served; by default all.")
        @Default("[]")
        List<String> applications,
    Limits limits,
    ResponseCheck.Settings responses,
    Cors.Settings cors,
    Proxies.Settings proxies) {

  /** The limits of routing and of the life cycle. */
  public record Limits(
      @Doc("The longest path, in decoded characters.") @Default("4096") @Min(1) int pathLength,
      @Doc("How long to wait for an action's `CompletionStage`.") @Default("PT5M")
          Duration asyncTimeout,
      @Doc("The bytes of a value that are encoded before any is sent. A larger one is streamed.")
          @Default("1048576")
          @Min(0)
          int replyBuffer,
      @Doc("The ranges of one request for a download. With more, the whole is sent.")
          @Default("16")
          @Min(1)
          int ranges) {}
}
