package io.praxee.tck.web.kiosk;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.web.AllowBrowsers;
import jakarta.enterprise.context.ApplicationScoped;

/** Has its own health check, and asks for browsers at three levels. */
@Endpoint(prefix = "/")
@AllowBrowsers("safari 17")
public interface Kiosk {
  @Route("GET /up")
  String up();

  @Route("GET /screen")
  @AllowBrowsers({"chrome 120", "safari 16", "firefox 125"})
  String screen();

  @ApplicationScoped
  class Controller implements Kiosk {
    @Override
    public String up() {
      return "The kiosk is open.";
    }

    @Override
    public String screen() {
      return "screen";
    }
  }
}
