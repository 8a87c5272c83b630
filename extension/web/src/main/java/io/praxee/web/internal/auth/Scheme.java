package io.praxee.web.internal.auth;

import io.praxee.Exchange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to authenticate, in one realm. */
interface Scheme {
  /** Returns its name in OpenAPI, which is that of the header in lower case. */
  String name();

  default boolean reads(Authorization sent) {
    return sent.scheme().equals(name());
  }

  Verdict check(Authorization sent, Exchange exchange);

  /**
   * Returns the values of {@code WWW-Authenticate}, given the refusal of this scheme's credentials,
   * if any.
   */
  List<String> challenges(@Nullable Verdict refusal);
}
