package io.praxee.sample.design.pages;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.sample.design.v1.Users;
import io.praxee.views.FormPage;

/** Signing up, and logging in and out. */
@Endpoint(prefix = "/")
@ForBrowsers
public interface Account {
  @Route("GET /signup")
  void signUpForm();

  @Route("POST /signup")
  @Status(303)
  @FormPage("signUpForm")
  Reply<Void> signUp(@Payload Users.NewUser user);

  @Route("GET /login")
  void logInForm();

  @Route("POST /login")
  @Status(303)
  @FormPage("logInForm")
  Reply<Void> logIn(@Payload Users.Credentials credentials);

  @Route("GET /logout")
  void logOutForm();

  @Route("POST /logout")
  @Status(303)
  Reply<Void> logOut();
}
