package io.praxee.web.internal.auth;

import io.praxee.Exchange;
import io.praxee.web.Authenticator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 7617. */
record BasicScheme(List<Authenticator.Basic> authenticators, String realm) implements Scheme {
  @Override
  public String name() {
    return "basic";
  }

  @Override
  public Verdict check(Authorization sent, Exchange exchange) {
    return sent.userAndPassword()
        .map(
            pair ->
                Verdict.of(
                    authenticators.stream()
                        .flatMap(each -> each.byPassword(pair.getKey(), pair.getValue()).stream())
                        .findFirst(),
                    Verdict.WRONG_PASSWORD))
        .orElse(Verdict.refused("Basic credentials are user:password in Base64."));
  }

  @Override
  public List<String> challenges(@Nullable Verdict refusal) {
    return List.of("Basic realm=" + Authorization.quoted(realm) + ", charset=\"UTF-8\"");
  }
}
