package io.praxee.sample.auth;

import io.praxee.Callers;
import io.praxee.Exchange;
import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.app.store.UserStore;
import io.praxee.sample.auth.TokenAuthentication.Login;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Whoever sent the current request. */
@ApplicationScoped
public class CurrentUser implements Callers {
  @Inject Exchange exchange;
  @Inject UserStore users;

  /** The caller, unless the request is anonymous. */
  public Optional<UserEntity> find() {
    return exchange.get(TokenAuthentication.LOGIN).map(login -> users.get(login.userId()));
  }

  /** The caller of an action that {@link RequiresAuthentication}. */
  public UserEntity get() {
    return users.get(id());
  }

  /** That caller's id. */
  public long id() {
    return login().userId();
  }

  /** The token that the caller sent. */
  public String token() {
    return login().token();
  }

  /** Gives operations and idempotency keys to the user, whichever token is sent. */
  @Override
  public Optional<String> identify(Exchange request) {
    return request.get(TokenAuthentication.LOGIN).map(login -> Long.toString(login.userId()));
  }

  private Login login() {
    return exchange
        .get(TokenAuthentication.LOGIN)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    exchange.action().name() + " needs @RequiresAuthentication."));
  }
}
