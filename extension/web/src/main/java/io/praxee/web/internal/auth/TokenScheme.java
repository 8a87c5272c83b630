package io.praxee.web.internal.auth;

import io.praxee.Exchange;
import io.praxee.web.Authenticator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 6750's Bearer, and the older Token with its parameters. */
record TokenScheme(List<Authenticator.Token> authenticators, String realm) implements Scheme {
  @Override
  public String name() {
    return "bearer";
  }

  @Override
  public boolean reads(Authorization sent) {
    return sent.isToken();
  }

  @Override
  public Verdict check(Authorization sent, Exchange exchange) {
    return sent.token()
        .filter(token -> !token.value().isEmpty())
        .map(
            token ->
                Verdict.of(
                    authenticators.stream()
                        .flatMap(each -> each.byToken(token.value(), token.options()).stream())
                        .findFirst(),
                    "The token is not valid."))
        .orElse(Verdict.refused("The Authorization header has no token."));
  }

  @Override
  public List<String> challenges(@Nullable Verdict refusal) {
    String space = " realm=" + Authorization.quoted(realm);
    return List.of(
        "Bearer" + space + (refusal == null ? "" : ", error=\"invalid_token\""), "Token" + space);
  }
}
