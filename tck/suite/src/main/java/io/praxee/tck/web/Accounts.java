package io.praxee.tck.web;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.web.Csrf;
import io.praxee.web.CsrfProtection;
import io.praxee.web.Flash;
import io.praxee.web.Redirects;
import io.praxee.web.Session;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.TreeSet;

/** Logs in and out, and keeps values in the session. */
@Endpoint
public interface Accounts {
  record Login(String user) {}

  @Route("GET /token")
  String token();

  @Route("GET /me")
  String me();

  @Route("GET /keys")
  String keys();

  @Route("POST /login")
  @Status(303)
  Reply<Void> login(@Payload Login login);

  @Route("POST /logout")
  void logout();

  @Route("PUT /values/{key}")
  @CsrfProtection(false)
  void put(String key, @Payload String value, @Default("false") boolean fail);

  @Route("DELETE /values/{key}")
  @CsrfProtection(false)
  void remove(String key);

  @ApplicationScoped
  class Controller implements Accounts {
    @Inject Session session;
    @Inject Flash flash;
    @Inject Csrf csrf;
    @Inject Redirects redirects;

    @Override
    public String token() {
      return csrf.token();
    }

    @Override
    public String me() {
      return session.get("user").orElse("nobody");
    }

    @Override
    public String keys() {
      return new TreeSet<>(session.keys()).toString();
    }

    @Override
    public Reply<Void> login(Login login) {
      session.reset();
      session.put("user", login.user());
      return flash.notice("Welcome", redirects.to(Messages.class, Messages::show));
    }

    @Override
    public void logout() {
      session.reset();
    }

    @Override
    public void put(String key, String value, boolean fail) {
      session.put(key, value);
      if (fail) {
        throw new IllegalStateException("The action failed.");
      }
    }

    @Override
    public void remove(String key) {
      session.remove(key);
    }
  }
}
