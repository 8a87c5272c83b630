package io.praxee.sample.app.v1;

import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.app.store.UserStore;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v1.Profiles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

@ApplicationScoped
@Transactional
public class ProfilesController implements Profiles {
  @Inject UserStore users;
  @Inject CurrentUser caller;

  @Override
  public ProfileEnvelope show(String username) {
    return new ProfileEnvelope(present(users.named(username), caller));
  }

  @Override
  public ProfileEnvelope follow(String username) {
    users.locked(caller.id()).getFollowed().add(users.named(username));
    return show(username);
  }

  @Override
  public ProfileEnvelope unfollow(String username) {
    users.locked(caller.id()).getFollowed().remove(users.named(username));
    return show(username);
  }

  static Profile present(UserEntity user, CurrentUser caller) {
    boolean following =
        caller.find().filter(reader -> reader.getFollowed().contains(user)).isPresent();
    return new Profile(user.getUsername(), user.getBio(), user.getImage(), following);
  }
}
