package io.praxee.sample.app.v1;

import static java.util.Objects.requireNonNullElse;

import io.praxee.Exchange;
import io.praxee.In;
import io.praxee.IncomingRequest;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.app.store.UserStore;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v1.Users;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;

@ApplicationScoped
@Transactional
public class UsersController implements Users {
  @Inject UserStore users;
  @Inject CurrentUser caller;
  @Inject Exchange exchange;

  @Override
  public UserEnvelope register(NewUser user) {
    UserEntity registered = users.register(user.username(), user.email(), user.password());
    return present(registered, users.issueToken(registered));
  }

  @Override
  public UserEnvelope login(Credentials user) {
    UserEntity known =
        users
            .authenticate(user.email(), user.password())
            .orElseThrow(
                () ->
                    Reply.unauthorized()
                        .header("WWW-Authenticate", "Token")
                        .detail("The email or the password is wrong.")
                        .toException());
    return present(known, users.issueToken(known));
  }

  @Override
  public UserEnvelope current() {
    return present(caller.get(), caller.token());
  }

  @Override
  public UserEnvelope update(UserChanges changes) {
    IncomingRequest request = exchange.request();
    if (Stream.of("/username", "/email", "/password", "/bio", "/image")
        .noneMatch(request::supplied)) {
      InputError empty =
          new InputError(
              In.PAYLOAD,
              "",
              "required",
              "Send at least one of username, email, password, bio and image.");
      throw Reply.problem(Problem.invalid(List.of(empty))).toException();
    }
    UserEntity user = users.locked(caller.id());
    users.rename(
        user,
        requireNonNullElse(changes.username(), user.getUsername()),
        requireNonNullElse(changes.email(), user.getEmail()));
    if (changes.password() != null && !changes.password().isEmpty()) {
      users.changePassword(user, changes.password(), caller.token());
    }
    // Null clears these two, so it differs from leaving them out.
    if (request.supplied("/bio")) {
      user.setBio(changes.bio());
    }
    if (request.supplied("/image")) {
      user.setImage(changes.image());
    }
    return present(user, caller.token());
  }

  private static UserEnvelope present(UserEntity user, String token) {
    return new UserEnvelope(
        new User(user.getEmail(), token, user.getUsername(), user.getBio(), user.getImage()));
  }
}
