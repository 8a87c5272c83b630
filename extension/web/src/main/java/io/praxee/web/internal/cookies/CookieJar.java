package io.praxee.web.internal.cookies;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.CookieOptions;
import io.praxee.web.CookieOverflowException;
import io.praxee.web.internal.text.Encodings;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cookies that one request brought, and those that its response takes back. */
public final class CookieJar {
  /** The settings under {@code praxee.web.cookies}. */
  public record Settings(
      @Doc("The path of cookies; by default the application's root.")
          Optional<
                  @Pattern(regexp = "/[!-:<-~]*", message = "expected a path such as /shop") String>
              path,
      @Doc("The domain of cookies; by default the request's host alone.")
          Optional<
                  @Pattern(
                      regexp = "[A-Za-z0-9._-]+",
                      message = "expected a name such as example.org")
                  String>
              domain,
      @Doc("Which requests from other sites carry them.") @Default("lax")
          CookieOptions.SameSite sameSite,
      @Doc("The bytes of one cookie, with its name and attributes.") @Default("4096") @Min(512)
          int maxSize) {}

  private final Visit visit;
  private final Settings settings;
  private final Instant now;
  private final Map<String, SetCookie> outgoing = new LinkedHashMap<>();
  private @Nullable Map<String, List<String>> incoming;
  private boolean consulted;
  private boolean sent;

  public CookieJar(Visit visit, Settings settings, Instant now) {
    this.visit = visit;
    this.settings = settings;
    this.now = now;
  }

  /** Returns the one moment that all of the request's expiries are reckoned from. */
  public Instant now() {
    return now;
  }

  public int maxSize() {
    return settings.maxSize();
  }

  /** Tells whether the request brought a cookie, without making the response depend on it. */
  public boolean brought(String name) {
    return incoming().containsKey(name);
  }

  List<String> values(String name) {
    consulted = true;
    List<String> values = incoming().getOrDefault(name, List.of());
    for (SetCookie cookie : outgoing.values()) {
      if (cookie.name().equals(name)) {
        values = cookie.deletes() ? List.of() : List.of(cookie.value());
      }
    }
    return values;
  }

  /** Returns the first of a name's cookies that the seal opens. */
  public Optional<Seal.Opened> open(String name, Seal seal) {
    return values(name).stream().flatMap(value -> seal.open(name, value, now).stream()).findFirst();
  }

  /** Throws if the cookie could not be set. */
  public void check(String name, String value, CookieOptions options, int limit, String remedy) {
    checkOpen();
    int size = cookie(name, value, options).line(now).length();
    if (size > limit) {
      throw new CookieOverflowException(
          "The cookie \""
              + name
              + "\" would have "
              + size
              + " bytes with its name and attributes, and the limit is "
              + limit
              + ". "
              + remedy);
    }
  }

  public void checkOpen() {
    if (sent) {
      throw new IllegalStateException(
          "The response's headers have been sent. Change cookies, the session and the flash before a body is streamed.");
    }
  }

  public void set(String name, String value, CookieOptions options) {
    checkOpen();
    SetCookie cookie = cookie(name, value, options);
    outgoing.remove(cookie.identity());
    outgoing.put(cookie.identity(), cookie);
  }

  public void delete(String name, CookieOptions options) {
    set(name, "", options.expiresIn(Duration.ZERO));
  }

  /** Adds the cookies to the response, and keeps it out of shared caches if it depends on any. */
  public void sendWith(Gate.Outcome outcome) {
    outgoing.values().forEach(cookie -> outcome.addHeader("Set-Cookie", cookie.line(now)));
    if (consulted) {
      outcome.addHeader("Vary", "Cookie");
    }
    if ((consulted || !outgoing.isEmpty()) && outcome.header("Cache-Control").isEmpty()) {
      outcome.addHeader("Cache-Control", "private, no-cache");
    }
  }

  public void close() {
    sent = true;
  }

  private Map<String, List<String>> incoming() {
    if (incoming == null) {
      incoming = CookieHeader.parse(visit.headerLines("Cookie"));
    }
    return incoming;
  }

  private SetCookie cookie(String name, String value, CookieOptions options) {
    URI base = visit.baseUrl();
    boolean hostOnly = name.startsWith("__Host-");
    String root =
        base.getRawPath().isEmpty() ? "/" : Encodings.percentEncode(base.getRawPath(), ";");
    return new SetCookie(
        name,
        value,
        options.path().orElse(hostOnly ? "/" : settings.path().orElse(root)),
        options.domain().orElse(hostOnly ? "" : settings.domain().orElse("")),
        options.sameSite(options.sameSite().orElse(settings.sameSite())),
        "https".equals(base.getScheme()));
  }
}
