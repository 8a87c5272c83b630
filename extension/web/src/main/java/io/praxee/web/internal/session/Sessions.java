package io.praxee.web.internal.session;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.text.JsonValues;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What all of an application's sessions share.
 *
 * @param settings how they are kept
 * @param seal encrypts their cookie
 * @param json converts their values
 * @param store holds their values; null if the cookie does
 */
public record Sessions(
    Settings settings, Seal seal, JsonValues json, @Nullable SessionStore store) {
  /** The settings under {@code praxee.web.session}. */
  public record Settings(
      @Doc("Where a session's values are kept.") @Default("cookie") Place store,
      @Doc("The name of the session's cookie.")
          @Default("praxee_session")
          @Pattern(regexp = "[\\w.-]+", message = "expected letters, digits, _, . and -")
          String cookie,
      @Doc("How long a session lasts unused.") @Default("14d") Duration idleTimeout,
      @Doc("How long a session lasts at most.") @Default("90d") Duration lifetime,
      @Doc("Whether the cookie outlasts the closing of the browser.") @Default("false")
          boolean persistent,
      @Doc("The characters of JSON in a session that the server keeps.") @Default("65536") @Min(1)
          int maxSize) {}

  /** A place for a session's values. */
  public enum Place {
    COOKIE,
    SHARED,
    CONTAINER
  }
}
