package io.praxee.sample.app.pages;

import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.app.store.UserStore;
import io.praxee.web.Session;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whoever is at the browser. The session holds a login's token, so logging out ends it for good.
 */
@ApplicationScoped
public class Visitor {
  private static final String TOKEN = "token";

  @Inject Session session;
  @Inject UserStore users;

  /** The user's name; null for a stranger. */
  public @Nullable String name() {
    return find().map(UserEntity::getUsername).orElse(null);
  }

  public Optional<UserEntity> find() {
    return session.get(TOKEN).flatMap(users::ownerOf).map(users::get);
  }

  public void logIn(UserEntity user) {
    logOut();
    session.put(TOKEN, users.issueToken(user));
  }

  public void logOut() {
    session.get(TOKEN).ifPresent(users::revokeToken);
    session.reset();
  }
}
