package io.praxee.web.internal.auth;

import io.praxee.web.Caller;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme makes of credentials.
 *
 * @param caller whom they stand for; null if they are refused
 * @param cause why they are refused, for the client
 * @param stale whether the client may send them again without asking its user
 */
record Verdict(@Nullable Caller caller, String cause, boolean stale) {
  static final String WRONG_PASSWORD = "The user name or the password is wrong.";

  static Verdict of(Optional<Caller> caller, String cause) {
    return new Verdict(caller.orElse(null), cause, false);
  }

  static Verdict refused(String cause) {
    return new Verdict(null, cause, false);
  }
}
