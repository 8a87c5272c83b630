package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Writes;
import io.praxee.web.Redirects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;

/** Redirects, a reply with no body, and one action in several formats. */
@Endpoint
public interface Trips {
  @Route("GET /action")
  @Status(303)
  Reply<Void> toAction();

  @Route("GET /to")
  @Status(303)
  @Responds(301)
  @Responds(307)
  Reply<Void> to(String target, @Default("303") int status);

  @Route("GET /back")
  @Status(303)
  Reply<Void> back();

  @Route("GET /away")
  @Status(303)
  Reply<Void> away();

  @Route("GET /head")
  @Status(202)
  Reply<Void> head();

  @Route(value = "GET /{id:\\d+}", formatSuffix = true)
  @Writes({"text/html", "application/pdf"})
  byte[] show(long id);

  @ApplicationScoped
  class Controller implements Trips {
    @Inject Redirects redirects;
    @Inject Exchange exchange;

    @Override
    public Reply<Void> toAction() {
      return redirects.to(Trips.class, trips -> trips.show(7));
    }

    @Override
    public Reply<Void> to(String target, int status) {
      return redirects.withStatus(status).to(target);
    }

    @Override
    public Reply<Void> back() {
      return redirects.back(URI.create("/fallback"));
    }

    @Override
    public Reply<Void> away() {
      return redirects.toAnyHost(URI.create("https://files.example.net/a?signature=abc123&page=2"));
    }

    @Override
    public Reply<Void> head() {
      return Reply.<Void>accepted().header("X-Queue", "4");
    }

    @Override
    public byte[] show(long id) {
      return (exchange.request().format() + " " + id).getBytes(UTF_8);
    }
  }
}
