package io.praxee.web.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.plugin.Visit;
import io.praxee.web.CookieOptions;
import io.praxee.web.internal.cookies.CookieJar;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.text.JsonValues;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A session as a server has stored it. The sample must never change. */
class KeptSessionTest {
  private static final String KEY_OF_ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @Test
  void formatOneStaysReadableAndAnUnknownOneIsEmpty() {
    assertThat(valuesOf("{\"v\":1,\"values\":{\"user\":\"ana\",\"cart\":[7]}}"))
        .isEqualTo("{user=\"ana\", cart=[7]}");
    assertThat(valuesOf("{\"v\":2,\"values\":{\"user\":\"ana\"}}")).isEqualTo("{}");
  }

  private static String valuesOf(String stored) {
    Seal seal = Seal.encrypting(purpose -> List.of(new byte[32]), "sessions");
    String cookie =
        "s="
            + seal.close(
                "s", "{\"v\":1,\"values\":{},\"id\":\"abc\",\"started\":0,\"renewed\":0}", null);
    // Reading asks a visit for nothing but its Cookie lines.
    Visit visit =
        (Visit)
            Proxy.newProxyInstance(
                Visit.class.getClassLoader(),
                new Class<?>[] {Visit.class},
                (self, method, arguments) -> List.of(cookie));
    Duration day = Duration.ofDays(1);
    Sessions sessions =
        new Sessions(
            new Sessions.Settings(Sessions.Place.SHARED, "s", day, day, false, 1000),
            seal,
            new JsonValues(),
            new OneSession(stored));
    CookieJar jar =
        new CookieJar(
            visit,
            new CookieJar.Settings(
                Optional.empty(), Optional.empty(), CookieOptions.SameSite.LAX, 4096),
            Instant.EPOCH);
    return new RequestSession(sessions, visit, jar).values().toString();
  }

  private record OneSession(String text) implements SessionStore {
    @Override
    public Optional<String> read(Visit visit, String key) {
      return Optional.of(text).filter(any -> key.equals(KEY_OF_ABC));
    }

    @Override
    public void update(
        Visit visit, String key, UnaryOperator<Optional<String>> change, Duration lifetime) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void end(Visit visit, String key) {
      throw new UnsupportedOperationException();
    }
  }
}
