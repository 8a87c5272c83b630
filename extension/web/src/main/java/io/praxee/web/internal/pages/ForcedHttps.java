package io.praxee.web.internal.pages;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Reply;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Redirects plain HTTP, and tells browsers never to use it again. */
public final class ForcedHttps implements Gate {
  /** The settings under {@code praxee.web.https}. */
  public record Settings(
      @Doc("Whether plain HTTP is redirected, and HTTPS gets Strict-Transport-Security.")
          @Default("false")
          boolean force,
      @Doc("The port to redirect to.") @Default("443") @Min(1) @Max(65535) int port,
      @Doc("How long browsers remember; 0 makes them forget.") @Default("730d") Duration hstsMaxAge,
      @Doc("Whether that covers the hosts below this one.") @Default("true") boolean hstsSubdomains,
      @Doc("Whether browsers' makers may list the host.") @Default("false") boolean hstsPreload) {}

  private static final String HSTS = "Strict-Transport-Security";
  private static final Pattern PORT = Pattern.compile(":[0-9]+$");

  private final String port;
  private final String policy;
  private final Predicate<Visit> exempt;

  public ForcedHttps(Settings settings, Predicate<Visit> exempt) {
    this.exempt = exempt;
    port = settings.port() == 443 ? "" : ":" + settings.port();
    policy =
        "max-age="
            + settings.hstsMaxAge().toSeconds()
            + (settings.hstsSubdomains() ? "; includeSubDomains" : "")
            + (settings.hstsPreload() ? "; preload" : "");
  }

  @Override
  public @Nullable Reply<?> enter(Visit visit) {
    if (isSecure(visit) || exempt.test(visit)) {
      return null;
    }
    URI url = visit.url();
    URI target =
        URI.create(
            "https://"
                + PORT.matcher(url.getRawAuthority()).replaceFirst("")
                + port
                + url.getRawPath()
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
    // After a 301 a client may turn any other verb into GET.
    return visit.method().equals("GET") || visit.method().equals("HEAD")
        ? Reply.movedPermanently(target)
        : Reply.permanentRedirect(target);
  }

  @Override
  public @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    if (isSecure(visit) && outcome.header(HSTS).isEmpty()) {
      outcome.addHeader(HSTS, policy);
    }
    return null;
  }

  private static boolean isSecure(Visit visit) {
    return "https".equals(visit.baseUrl().getScheme());
  }
}
