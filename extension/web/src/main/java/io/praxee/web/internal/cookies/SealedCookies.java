package io.praxee.web.internal.cookies;

import io.praxee.web.CookieOptions;
import io.praxee.web.Cookies;
import io.praxee.web.internal.text.JsonValues;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** Signed or encrypted cookies. Any of them may carry an identity, so each use is reported. */
public final class SealedCookies implements Cookies {
  private final Supplier<CookieJar> jar;
  private final Seal seal;
  private final JsonValues json;
  private final Runnable identityUsed;

  public SealedCookies(Supplier<CookieJar> jar, Seal seal, JsonValues json, Runnable identityUsed) {
    this.jar = jar;
    this.seal = seal;
    this.json = json;
    this.identityUsed = identityUsed;
  }

  @Override
  public <T> Optional<T> get(String name, Class<T> type) {
    Optional<Seal.Opened> opened = jar.get().open(name, seal);
    if (opened.isPresent()) {
      identityUsed.run();
    }
    return opened.flatMap(found -> json.parse(found.text())).flatMap(value -> json.as(value, type));
  }

  @Override
  public void set(String name, Object value, CookieOptions options) {
    identityUsed.run();
    CookieJar current = jar.get();
    Instant expiry = options.lifetime().map(current.now()::plus).orElse(null);
    String sealed = seal.close(name, json.of(value).toString(), expiry);
    current.check(name, sealed, options, current.maxSize(), PlainCookies.REMEDY);
    current.set(name, sealed, options);
  }

  @Override
  public void delete(String name, CookieOptions options) {
    identityUsed.run();
    jar.get().delete(name, options);
  }
}
