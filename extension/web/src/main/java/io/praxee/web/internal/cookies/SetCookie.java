package io.praxee.web.internal.cookies;

import io.praxee.web.CookieOptions;
import io.praxee.web.internal.text.Encodings;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A cookie to send. One that browsers would discard for its name or attributes cannot be made.
 *
 * @param name its name
 * @param value its value, already encoded
 * @param path its path
 * @param domain its domain, or empty text
 * @param options its other attributes, with {@code SameSite} chosen
 * @param secure whether it is for HTTPS alone
 */
record SetCookie(
    String name, String value, String path, String domain, CookieOptions options, boolean secure) {
  private static final Pattern PATH = Pattern.compile("/[!-:<-~]*");
  private static final Pattern DOMAIN = Pattern.compile("[A-Za-z0-9._-]*");
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  SetCookie {
    require(
        Encodings.isToken(name),
        name,
        "its name must be visible ASCII with no separator such as = or ;");
    require(
        PATH.matcher(path).matches(),
        name,
        "its path must start with a slash and be percent-encoded");
    require(DOMAIN.matcher(domain).matches(), name, "its domain must be a host's name");
    require(
        !name.startsWith("__Host-") || (path.equals("/") && domain.isEmpty()),
        name,
        "its prefix demands the path / and no domain");
    secure |=
        name.startsWith("__Host-")
            || name.startsWith("__Secure-")
            || options.sameSite().orElseThrow() == CookieOptions.SameSite.NONE;
  }

  private static void require(boolean holds, String name, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(
          "The cookie \"" + Encodings.percentEncode(name, "") + "\" cannot be set: " + rule + ".");
    }
  }

  /** Returns what tells it from the other cookies in a browser. */
  String identity() {
    return name + ";" + domain + ";" + path;
  }

  boolean deletes() {
    return options.lifetime().filter(lifetime -> lifetime.toSeconds() <= 0).isPresent();
  }

  String line(Instant now) {
    StringBuilder line = new StringBuilder(name + "=" + value + "; Path=" + path);
    if (!domain.isEmpty()) {
      line.append("; Domain=").append(domain);
    }
    options
        .lifetime()
        .ifPresent(
            lifetime ->
                line.append("; Max-Age=")
                    .append(Math.max(0, lifetime.toSeconds()))
                    .append("; Expires=")
                    .append(DATE.format(deletes() ? Instant.EPOCH : now.plus(lifetime))));
    return line.append(secure ? "; Secure" : "")
        .append(options.isHttpOnly() ? "; HttpOnly" : "")
        .append("; SameSite=")
        .append(
            switch (options.sameSite().orElseThrow()) {
              case STRICT -> "Strict";
              case LAX -> "Lax";
              case NONE -> "None";
            })
        .toString();
  }
}
