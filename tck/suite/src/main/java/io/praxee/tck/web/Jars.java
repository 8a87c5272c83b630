package io.praxee.tck.web;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.web.CookieOptions;
import io.praxee.web.Cookies;
import io.praxee.web.CsrfProtection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The three kinds of cookies. */
@Endpoint(prefix = "jars/{kind}")
@CsrfProtection(false)
public interface Jars {
  record Basket(List<String> items, LocalDate until) {}

  @Route("GET /{name}")
  String read(String kind, String name);

  @Route("PUT /{name}")
  String write(String kind, String name, @Payload String value, @Default("default") String options);

  @Route("DELETE /{name}")
  void delete(String kind, String name);

  @Route("GET /basket")
  @Responds(404)
  Optional<Basket> basket(String kind);

  @Route("POST /basket")
  void fill(String kind, @Payload Basket basket);

  @ApplicationScoped
  class Controller implements Jars {
    private static final Map<String, CookieOptions> OPTIONS =
        Map.of(
            "default",
            CookieOptions.DEFAULT,
            "hour",
            CookieOptions.DEFAULT.expiresIn(Duration.ofHours(1)),
            "permanent",
            CookieOptions.PERMANENT,
            "open",
            CookieOptions.DEFAULT
                .path("/")
                .domain("example.org")
                .sameSite(CookieOptions.SameSite.NONE)
                .visibleToScripts());

    @Inject Cookies plain;
    @Inject @Cookies.Signed Cookies signed;
    @Inject @Cookies.Encrypted Cookies encrypted;

    private Cookies jar(String kind) {
      return switch (kind) {
        case "signed" -> signed;
        case "encrypted" -> encrypted;
        default -> plain;
      };
    }

    @Override
    public String read(String kind, String name) {
      return jar(kind).get(name).orElse("absent");
    }

    @Override
    public String write(String kind, String name, String value, String options) {
      jar(kind).set(name, value, Objects.requireNonNull(OPTIONS.get(options)));
      return read(kind, name);
    }

    @Override
    public void delete(String kind, String name) {
      jar(kind).delete(name);
    }

    @Override
    public Optional<Basket> basket(String kind) {
      return jar(kind).get("basket", Basket.class);
    }

    @Override
    public void fill(String kind, Basket basket) {
      jar(kind).set("basket", basket);
    }
  }
}
