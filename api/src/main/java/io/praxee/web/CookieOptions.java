package io.praxee.web;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a cookie. It is immutable. What it leaves open follows {@code
 * praxee.web.cookies}: the application's root as the path, this host alone, and {@code
 * SameSite=Lax}. A cookie that is set over HTTPS is always {@code Secure}.
 */
public final class CookieOptions {
  /** Lasts until the browser closes, and is hidden from scripts. */
  public static final CookieOptions DEFAULT = new CookieOptions(null, null, null, null, true);

  /** Lasts 20 years, or as long as the browser allows. */
  public static final CookieOptions PERMANENT = DEFAULT.expiresIn(Duration.ofDays(7305));

  /** Which requests from other sites carry a cookie. */
  public enum SameSite {
    /** None. */
    STRICT,
    /** Those that follow a link. */
    LAX,
    /** All. It makes the cookie {@code Secure}, as browsers demand. */
    NONE
  }

  private final @Nullable Duration lifetime;
  private final @Nullable String path;
  private final @Nullable String domain;
  private final @Nullable SameSite sameSite;
  private final boolean httpOnly;

  private CookieOptions(
      @Nullable Duration lifetime,
      @Nullable String path,
      @Nullable String domain,
      @Nullable SameSite sameSite,
      boolean httpOnly) {
    this.lifetime = lifetime;
    this.path = path;
    this.domain = domain;
    this.sameSite = sameSite;
    this.httpOnly = httpOnly;
  }

  /**
   * Returns a copy that lasts that long. The server enforces it for signed and encrypted cookies.
   */
  public CookieOptions expiresIn(Duration lifetime) {
    return new CookieOptions(lifetime, path, domain, sameSite, httpOnly);
  }

  /** Returns how long it lasts; empty for as long as the browser is open. */
  public Optional<Duration> lifetime() {
    return Optional.ofNullable(lifetime);
  }

  /** Returns a copy for that path, from the server's root. */
  public CookieOptions path(String path) {
    return new CookieOptions(lifetime, path, domain, sameSite, httpOnly);
  }

  /** Returns the path, if one was chosen. */
  public Optional<String> path() {
    return Optional.ofNullable(path);
  }

  /** Returns a copy for that domain and those below it. */
  public CookieOptions domain(String domain) {
    return new CookieOptions(lifetime, path, domain, sameSite, httpOnly);
  }

  /** Returns the domain, if one was chosen. */
  public Optional<String> domain() {
    return Optional.ofNullable(domain);
  }

  /** Returns a copy with that rule for other sites. */
  public CookieOptions sameSite(SameSite sameSite) {
    return new CookieOptions(lifetime, path, domain, sameSite, httpOnly);
  }

  /** Returns the rule for other sites, if one was chosen. */
  public Optional<SameSite> sameSite() {
    return Optional.ofNullable(sameSite);
  }

  /** Returns a copy that scripts may read. */
  public CookieOptions visibleToScripts() {
    return new CookieOptions(lifetime, path, domain, sameSite, false);
  }

  /** Tells whether it is hidden from scripts. */
  public boolean isHttpOnly() {
    return httpOnly;
  }
}
