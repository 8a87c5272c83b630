package io.praxee.tck.web;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.web.CsrfProtection;
import io.praxee.web.Flash;
import io.praxee.web.Redirects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** The flash. */
@Endpoint
@CsrfProtection(false)
public interface Messages {
  @Route("GET //")
  String show();

  @Route("GET /show")
  String showBelow();

  @Route("POST /books/1")
  @Status(303)
  Reply<Void> save(@Default("Saved") String notice);

  @Route("GET /now")
  String now();

  @Route("GET /keep")
  void keep(@Nullable String key);

  @Route("GET /count")
  String count();

  @ApplicationScoped
  class Controller implements Messages {
    @Inject Flash flash;
    @Inject Redirects redirects;

    @Override
    public String show() {
      return flash.messages().toString();
    }

    @Override
    public String showBelow() {
      return show();
    }

    @Override
    public Reply<Void> save(String notice) {
      flash.put("count", 3);
      return flash.alert(
          "Late", flash.notice(notice, redirects.to(Messages.class, Messages::show)));
    }

    @Override
    public String now() {
      flash.now("error", "Not saved");
      return show();
    }

    @Override
    public void keep(@Nullable String key) {
      if (key == null) {
        flash.keep();
      } else {
        flash.keep(key);
      }
    }

    @Override
    public String count() {
      return "count " + flash.get("count", Integer.class).orElse(0);
    }
  }
}
