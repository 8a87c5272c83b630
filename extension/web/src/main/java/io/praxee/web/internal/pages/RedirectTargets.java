package io.praxee.web.internal.pages;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.web.internal.text.Encodings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides whether a redirect stays on the hosts that are allowed. */
public final class RedirectTargets {
  /** The settings under {@code praxee.web.redirects}. */
  public record Settings(
      @Doc("Other hosts that a redirect may lead to; `*.example.org` stands for those below one.")
          @Default("[]")
          List<
                  @jakarta.validation.constraints.Pattern(
                      regexp = "(\\*\\.)?[a-z0-9.-]+",
                      message = "expected a host such as pay.example.org")
                  String>
              allowedHosts) {}

  private static final Pattern LONE_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

  private final List<String> allowedHosts;

  public RedirectTargets(Settings settings) {
    allowedHosts = settings.allowedHosts();
  }

  /** Returns the target as an absolute URL, so that no browser can read another host into it. */
  Optional<URI> resolve(String target, URI current) {
    // Browsers drop tabs and line breaks, and read a backslash as a slash.
    if (target.isBlank()
        || target.chars().anyMatch(c -> c < ' ' || c == '\\')
        || target.strip().startsWith("///")) {
      return Optional.empty();
    }
    String text =
        LONE_PERCENT
            .matcher(Encodings.percentEncode(target.strip(), "\"<>^`{|}"))
            .replaceAll("%25");
    URI url;
    try {
      url = current.resolve(new URI(text.startsWith("?") ? current.getRawPath() + text : text));
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
    boolean web =
        "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
    return web && isAllowed(url, current) ? Optional.of(url) : Optional.empty();
  }

  private boolean isAllowed(URI url, URI current) {
    if (current.getRawAuthority().equalsIgnoreCase(url.getRawAuthority())) {
      return true;
    }
    if (url.getHost() == null || url.getRawUserInfo() != null) {
      return false;
    }
    String host = url.getHost().toLowerCase(Locale.ROOT);
    return (host.equals(current.getHost())
            && (url.getPort() < 0 || url.getPort() == 80 || url.getPort() == 443))
        || allowedHosts.stream()
            .anyMatch(
                allowed ->
                    allowed.startsWith("*")
                        ? host.endsWith(allowed.substring(1))
                        : host.equals(allowed));
  }
}
