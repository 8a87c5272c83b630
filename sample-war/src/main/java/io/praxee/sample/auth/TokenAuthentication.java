package io.praxee.sample.auth;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.model.SecurityScheme;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import io.praxee.sample.app.store.UserStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out who is calling, and turns strangers away from the actions that require it. */
@ApplicationScoped
public class TokenAuthentication implements Plugin<TokenAuthentication.Options> {
  /** The settings below {@code praxee.auth}. */
  public record Options(
      @Doc("Whether an action that does not say requires authentication.") @Default("false")
          boolean authenticationDefault) {}

  record Login(long userId, String token) {}

  static final Key<Login> LOGIN = Key.named("login");

  private static final Pattern CREDENTIALS = Pattern.compile("(?i)Token +(\\S+)");
  private static final SecurityScheme SCHEME =
      new SecurityScheme(
          "Token",
          Map.of(
              "type",
              "apiKey",
              "in",
              "header",
              "name",
              "Authorization",
              "description",
              "`Token`, a space, and the token from registering or logging in."));

  @Inject UserStore users;

  @Override
  public Declaration<Options> prepare() {
    return Declaration.of("auth", Options.class);
  }

  @Override
  public void setup(Setup setup, Options options) {
    setup.eachAction(
        action -> {
          boolean required =
              action
                  .annotation(RequiresAuthentication.class)
                  .map(RequiresAuthentication::value)
                  .orElse(options.authenticationDefault());
          if (required) {
            action.addSecurity(SCHEME);
            action.addResponse(401, "The token is missing, unknown or expired.");
          }
          action.before(
              Stage.VALIDATE, "authenticate", exchange -> authenticate(exchange, required));
        });
  }

  private @Nullable Reply<?> authenticate(Exchange exchange, boolean required) {
    Optional<Login> login =
        exchange
            .request()
            .header("Authorization")
            .map(CREDENTIALS::matcher)
            .filter(Matcher::matches)
            .map(match -> match.group(1))
            .flatMap(token -> users.ownerOf(token).map(id -> new Login(id, token)));
    login.ifPresent(found -> exchange.put(LOGIN, found));
    return required && login.isEmpty()
        ? Reply.unauthorized()
            .header("WWW-Authenticate", "Token")
            .detail("Send a valid token in the header Authorization: Token <token>.")
        : null;
  }
}
