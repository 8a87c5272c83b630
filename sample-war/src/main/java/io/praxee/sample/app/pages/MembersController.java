package io.praxee.sample.app.pages;

import io.praxee.Before;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Stage;
import io.praxee.sample.app.store.UserEntity;
import io.praxee.sample.design.pages.Account;
import io.praxee.web.Flash;
import io.praxee.web.Redirects;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** The base of the controllers that need a login. */
public abstract class MembersController {
  @Inject Visitor visitor;
  @Inject Flash flash;
  @Inject Redirects redirects;

  @Before(stage = Stage.VALIDATE)
  @Responds(303)
  @Nullable Reply<?> membersOnly() {
    return visitor.find().isPresent()
        ? null
        : flash.alert("Please log in first.", redirects.to(Account.class, Account::logInForm));
  }

  UserEntity member() {
    return visitor.find().orElseThrow();
  }
}
