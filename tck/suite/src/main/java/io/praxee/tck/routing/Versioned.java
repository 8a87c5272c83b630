package io.praxee.tck.routing;

import io.praxee.Api;
import io.praxee.Deprecation;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.RefuseUnknownParams;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Two APIs with versions: one by the defaults, and one that takes every way and has a default
 * version.
 */
public final class Versioned {
  private Versioned() {}

  public interface Named {
    @Route("GET /")
    String index();
  }

  @Endpoint(prefix = "songs", version = "1")
  @Deprecation(since = "2026-01-31", sunset = "2027-01-31", link = "https://example.org/upgrade")
  public interface OldSongs extends Named {}

  @Endpoint(
      prefix = "songs",
      version = {"2", "10"})
  public interface Songs extends Named {
    @Route("DELETE /")
    void clear();
  }

  @Endpoint
  public interface Ping extends Named {}

  @Retention(RetentionPolicy.RUNTIME)
  @Api(
      basePath = "/api",
      defaultVersion = "1",
      versionBy = {
        Api.VersionBy.PATH,
        Api.VersionBy.HEADER,
        Api.VersionBy.QUERY,
        Api.VersionBy.MEDIA_TYPE
      })
  public @interface FilmApi {}

  public record Film(String version, String href) {}

  @Endpoint(prefix = "films", version = "1")
  @FilmApi
  public interface OldFilms {
    @Route("GET /{id}")
    Film show(int id);
  }

  @Endpoint(prefix = "films", version = "2")
  @FilmApi
  @RefuseUnknownParams
  public interface Films {
    @Route("GET /{id}")
    Film show(int id);
  }

  @Endpoint
  @FilmApi
  public interface Health extends Named {}

  public abstract static class Naming implements Named {
    @Inject Exchange exchange;

    @Override
    public String index() {
      return exchange.action().endpoint().name() + " " + exchange.request().version().orElse("any");
    }
  }

  @ApplicationScoped
  public static class OldSongsController extends Naming implements OldSongs {}

  @ApplicationScoped
  public static class SongsController extends Naming implements Songs {
    @Override
    public void clear() {}
  }

  @ApplicationScoped
  public static class Monitors extends Naming implements Ping, Health {}

  @ApplicationScoped
  public static class FilmsController implements OldFilms, Films {
    @Inject Exchange exchange;

    @Override
    public Film show(int id) {
      return new Film(
          exchange.request().version().orElseThrow(),
          exchange.hrefs().canonical(exchange.action().endpoint().type(), id).toString());
    }
  }
}
