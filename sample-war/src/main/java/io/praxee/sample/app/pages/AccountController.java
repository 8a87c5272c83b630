package io.praxee.sample.app.pages;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.app.store.UserStore;
import io.praxee.sample.design.pages.Account;
import io.praxee.sample.design.pages.Blog;
import io.praxee.sample.design.v1.Users;
import io.praxee.web.Flash;
import io.praxee.web.Redirects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
@Transactional
public class AccountController implements Account {
  @Inject UserStore users;
  @Inject Visitor visitor;
  @Inject Flash flash;
  @Inject Redirects redirects;

  @Override
  public void signUpForm() {}

  @Override
  public Reply<Void> signUp(Users.NewUser user) {
    visitor.logIn(users.register(user.username(), user.email(), user.password()));
    return home("Welcome, " + user.username() + ".");
  }

  @Override
  public void logInForm() {}

  @Override
  public Reply<Void> logIn(Users.Credentials credentials) {
    Optional<UserEntity> user = users.authenticate(credentials.email(), credentials.password());
    if (user.isEmpty()) {
      InputError wrong =
          new InputError(In.PAYLOAD, "", "wrong", "The email or the password is wrong.");
      return Reply.problem(Problem.invalid(List.of(wrong)));
    }
    visitor.logIn(user.get());
    return home("Welcome back.");
  }

  @Override
  public void logOutForm() {}

  @Override
  public Reply<Void> logOut() {
    visitor.logOut();
    return home("You are logged out.");
  }

  private Reply<Void> home(String notice) {
    return flash.notice(notice, redirects.to(Blog.class, blog -> blog.index(null, null)));
  }
}
