package io.praxee.sample.app.store;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.sample.app.BlogSettings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Accounts and their logins. */
@ApplicationScoped
public class UserStore {
  @PersistenceContext EntityManager entities;
  @Inject BlogSettings settings;

  public UserEntity get(long id) {
    return entities.find(UserEntity.class, id);
  }

  /** The user, held against other changes until the transaction ends. */
  public UserEntity locked(long id) {
    return entities.find(UserEntity.class, id, LockModeType.PESSIMISTIC_WRITE);
  }

  /** The user of that name, or else 404. */
  public UserEntity named(String username) {
    return by("username", username)
        .orElseThrow(() -> Reply.notFound().detail("There is no such user.").toException());
  }

  public UserEntity register(String username, String email, String password) {
    refuseTaken(null, username, email);
    UserEntity user = new UserEntity(username, email, hash(password));
    entities.persist(user);
    claimNames();
    return user;
  }

  public void rename(UserEntity user, String username, String email) {
    refuseTaken(user, username, email);
    user.rename(username, email);
    claimNames();
  }

  /** Sets the password, and ends every login but that of the given token. */
  public void changePassword(UserEntity user, String password, String keptToken) {
    user.setPasswordHash(hash(password));
    entities
        .createQuery("delete from TokenEntity t where t.owner = :user and t.digest <> :kept")
        .setParameter("user", user)
        .setParameter("kept", Secrets.digest(keptToken))
        .executeUpdate();
  }

  public Optional<UserEntity> authenticate(String email, String password) {
    Optional<UserEntity> user = by("emailKey", UserEntity.keyOf(email));
    if (user.isEmpty()) {
      // Takes as long as a wrong password does.
      hash(password);
    }
    return user.filter(found -> found.hasPassword(password));
  }

  /** Starts a login and returns its token. */
  public String issueToken(UserEntity user) {
    Instant now = EpochMillis.now();
    entities
        .createQuery("delete from TokenEntity t where t.owner = :user and t.expiresAt <= :now")
        .setParameter("user", user)
        .setParameter("now", now)
        .executeUpdate();
    String token = Secrets.random();
    entities.persist(new TokenEntity(token, user, now.plus(settings.tokenLifetime())));
    return token;
  }

  /** Ends a login. */
  public void revokeToken(String token) {
    entities
        .createQuery("delete from TokenEntity t where t.digest = :digest")
        .setParameter("digest", Secrets.digest(token))
        .executeUpdate();
  }

  /** The id of the user whom a token stands for. It needs no transaction. */
  public Optional<Long> ownerOf(String token) {
    return Optional.ofNullable(entities.find(TokenEntity.class, Secrets.digest(token)))
        .filter(login -> login.getExpiresAt().isAfter(Instant.now()))
        .map(login -> login.getOwner().getId());
  }

  private String hash(String password) {
    return Secrets.hashPassword(password, settings.passwordRounds());
  }

  private Optional<UserEntity> by(String attribute, String value) {
    return entities
        .createQuery(
            "select u from UserEntity u where u." + attribute + " = :value", UserEntity.class)
        .setParameter("value", value)
        .getResultList()
        .stream()
        .findFirst();
  }

  private void refuseTaken(@Nullable UserEntity claimant, String username, String email) {
    List<InputError> errors = new ArrayList<>();
    if (by("username", username).filter(user -> !user.equals(claimant)).isPresent()) {
      errors.add(new InputError(In.PAYLOAD, "/username", "taken", "Has already been taken."));
    }
    if (by("emailKey", UserEntity.keyOf(email))
        .filter(user -> !user.equals(claimant))
        .isPresent()) {
      errors.add(new InputError(In.PAYLOAD, "/email", "taken", "Has already been taken."));
    }
    if (!errors.isEmpty()) {
      throw Reply.problem(Problem.invalid(errors)).toException();
    }
  }

  /** Lets the database decide between two requests that want the same name at once. */
  private void claimNames() {
    try {
      entities.flush();
    } catch (PersistenceException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException sql
            && String.valueOf(sql.getSQLState()).startsWith("23")) {
          InputError taken =
              new InputError(
                  In.PAYLOAD, "", "taken", "The username or email has already been taken.");
          throw Reply.problem(Problem.invalid(List.of(taken))).toException();
        }
      }
      throw failure;
    }
  }
}
