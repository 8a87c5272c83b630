package io.praxee.tck.web;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Writes;
import io.praxee.web.AllowBrowsers;
import io.praxee.web.CsrfProtection;
import io.praxee.web.RequestId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;

/** Pages and errors. None of it needs a secret. */
@Endpoint
public interface Pages {
  record Signup(String name, String password, Map<String, String> card) {}

  @Route("GET /")
  @Writes("text/html")
  Reply<String> home(@Default("false") boolean framed);

  @Route("GET /modern")
  @AllowBrowsers
  String modern();

  @Route("GET /chosen")
  @AllowBrowsers({"safari 16.4", "firefox 121", "ie none"})
  String chosen();

  @Route("GET /broken")
  String broken();

  @Route("GET /id")
  String id();

  @Route("GET /resets/{token}")
  String reset(String token, @Default("0") int otp);

  @Route("POST /signups")
  @Responds(409)
  String signUp(@Payload Signup signup, @Default("") String outcome);

  @Route("PUT /clock")
  @CsrfProtection(false)
  void setClock(long seconds);

  @ApplicationScoped
  class Controller implements Pages {
    @Inject RequestId requestId;
    @Inject SetClock clock;

    @Override
    public Reply<String> home(boolean framed) {
      Reply<String> page = Reply.ok("<p>Home</p>");
      return framed ? page.header("X-Frame-Options", "DENY") : page;
    }

    @Override
    public String modern() {
      return "modern";
    }

    @Override
    public String chosen() {
      return "chosen";
    }

    @Override
    public String broken() {
      throw new IllegalStateException("The <boiler> burst.");
    }

    @Override
    public String id() {
      return requestId.value();
    }

    @Override
    public String reset(String token, int otp) {
      return "reset";
    }

    @Override
    public String signUp(Signup signup, String outcome) {
      return switch (outcome) {
        case "crash" ->
            throw new IllegalStateException(
                "Cannot store " + signup.password(),
                new IOException("Refused " + signup.password()));
        case "refuse" ->
            throw Reply.conflict().detail(signup.password() + " is in use.").toException();
        default -> "welcome";
      };
    }

    @Override
    public void setClock(long seconds) {
      clock.setTo(Duration.ofSeconds(seconds));
    }
  }
}
