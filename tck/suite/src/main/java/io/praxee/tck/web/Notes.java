package io.praxee.tck.web;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Upload;
import io.praxee.web.Authenticate;
import io.praxee.web.CsrfProtection;
import io.praxee.web.Session;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Forms whose controller uses the session. */
@Endpoint
public interface Notes {
  record Note(String text, @Nullable Upload file) {}

  @Route("POST /")
  @Route("PUT /")
  @Route("PATCH /")
  String write(@Payload Note note);

  @Route("DELETE /")
  String delete();

  @Route("POST /hook")
  @CsrfProtection(false)
  String hook();

  @Route("POST /api")
  @Authenticate(Staff.class)
  String api();

  @ApplicationScoped
  class Controller implements Notes {
    @Inject Session session;
    @Inject Exchange exchange;

    @Override
    public String write(Note note) {
      return delete() + " " + note.text() + (note.file() == null ? "" : " " + note.file().size());
    }

    @Override
    public String delete() {
      return exchange.request().method() + " " + session.get("user").orElse("nobody");
    }

    @Override
    public String hook() {
      return delete();
    }

    @Override
    public String api() {
      return delete();
    }
  }
}
