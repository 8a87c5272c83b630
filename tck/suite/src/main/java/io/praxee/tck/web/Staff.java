package io.praxee.tck.web;

import io.praxee.web.Authenticator;
import io.praxee.web.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;

/** Knows two people, by password and by token. */
@ApplicationScoped
public class Staff implements Authenticator.Basic, Authenticator.Token {
  private static final Map<String, String> PASSWORDS = Map.of("ana", "open:sesame", "zoë", "größe");

  @Override
  public Optional<Caller> byPassword(String user, String password) {
    return Optional.ofNullable(PASSWORDS.get(user))
        .filter(known -> Authenticator.matches(password, known))
        .map(any -> caller(user));
  }

  @Override
  public Optional<Caller> byToken(String token, Map<String, String> options) {
    return Authenticator.matches(token, "demo-7f3a")
        ? Optional.of(Caller.of("robot" + options))
        : Optional.empty();
  }

  private static Caller caller(String user) {
    return user.equals("ana") ? Caller.of(user, "admin") : Caller.of(user);
  }

  /** The same people, for the Digest scheme. */
  @ApplicationScoped
  public static class Hashed implements Authenticator.Digest {
    @Override
    public Optional<Account> account(String user) {
      return Optional.ofNullable(PASSWORDS.get(user))
          .map(password -> Account.of(caller(user), password));
    }
  }
}
