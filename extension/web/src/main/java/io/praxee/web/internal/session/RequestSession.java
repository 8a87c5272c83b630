package io.praxee.web.internal.session;

import io.praxee.plugin.Visit;
import io.praxee.web.CookieOptions;
import io.praxee.web.internal.cookies.CookieJar;
import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The session as one request sees it. Its id and its times are in the cookie whatever the store, so
 * a visitor who only gets a CSRF token costs the server nothing.
 */
public final class RequestSession {
  private static final int VERSION = 1;
  private static final int ID_LENGTH = 32;

  /** The cookie is renewed once this fraction of the idle timeout has passed. */
  private static final int RENEWALS = 100;

  private final Sessions shared;
  private final Visit visit;
  private final CookieJar jar;
  private final Map<String, Optional<JsonValue>> changes = new LinkedHashMap<>();
  private @Nullable String id;
  private Instant started;
  private @Nullable Map<String, JsonValue> values;
  private @Nullable String endedKey;
  private boolean needsCookie;

  public RequestSession(Sessions shared, Visit visit, CookieJar jar) {
    this.shared = shared;
    this.visit = visit;
    this.jar = jar;
    started = jar.now();
    jar.open(shared.settings().cookie(), shared.seal())
        .ifPresent(
            opened ->
                document(opened.text()).ifPresent(cookie -> resume(cookie, opened.byOldKey())));
  }

  private void resume(JsonObject cookie, boolean byOldKey) {
    Instant began = Instant.ofEpochSecond(cookie.getJsonNumber("started").longValue());
    Instant renewed = Instant.ofEpochSecond(cookie.getJsonNumber("renewed").longValue());
    if (jar.now().isBefore(expiry(began, renewed))) {
      id = cookie.getString("id");
      started = began;
      needsCookie =
          byOldKey
              || jar.now()
                  .isAfter(renewed.plus(shared.settings().idleTimeout().dividedBy(RENEWALS)));
      if (shared.store() == null) {
        values = valuesOf(Optional.of(cookie));
      }
    }
  }

  /** Returns the secret that CSRF tokens are made from, if there is a session. */
  public Optional<byte[]> secret() {
    return Optional.ofNullable(id).flatMap(Encodings::fromBase64);
  }

  public byte[] start() {
    if (id == null) {
      jar.checkOpen();
      // Fails here, and not once the action is over, if there is no secret.
      shared.seal().close(shared.settings().cookie(), "", null);
      id = Encodings.base64(Crypto.random(ID_LENGTH));
      values = new LinkedHashMap<>();
      needsCookie = true;
    }
    return secret().orElseThrow();
  }

  public boolean exists() {
    return id != null;
  }

  public Map<String, JsonValue> values() {
    if (values == null) {
      SessionStore store = shared.store();
      values =
          valuesOf(
              id == null || store == null
                  ? Optional.empty()
                  : store.read(visit, key()).flatMap(this::document));
    }
    return values;
  }

  public void put(String key, JsonValue value) {
    jar.checkOpen();
    start();
    Map<String, JsonValue> changed = new LinkedHashMap<>(values());
    changed.put(key, value);
    checkSize(changed);
    values = changed;
    changes.put(key, Optional.of(value));
  }

  public void remove(String key) {
    jar.checkOpen();
    if (values().remove(key) != null) {
      changes.put(key, Optional.empty());
    }
  }

  public void reset() {
    jar.checkOpen();
    if (endedKey == null) {
      endedKey = key();
    }
    id = null;
    started = jar.now();
    values = null;
    changes.clear();
  }

  /** Writes what has changed to the store and to the jar. */
  public void commit() {
    SessionStore store = shared.store();
    String name = shared.settings().cookie();
    if (store != null && endedKey != null) {
      store.end(visit, endedKey);
    }
    if (id == null) {
      if (endedKey != null && jar.brought(name)) {
        jar.delete(name, CookieOptions.DEFAULT);
      }
      return;
    }
    if (store != null && (needsCookie || !changes.isEmpty())) {
      // The slack covers a cookie that a concurrent request has just renewed.
      store.update(visit, key(), this::withChanges, remaining().plusMinutes(1));
    }
    if (needsCookie || (store == null && !changes.isEmpty())) {
      jar.set(name, sealed(store == null ? values() : Map.of()), options());
    }
  }

  /**
   * Applies only this request's changes, so that those of a concurrent one survive, a logout too.
   */
  private Optional<String> withChanges(Optional<String> stored) {
    Map<String, JsonValue> merged = valuesOf(stored.flatMap(this::document));
    changes.forEach(
        (key, value) ->
            value.ifPresentOrElse(set -> merged.put(key, set), () -> merged.remove(key)));
    return merged.isEmpty() ? Optional.empty() : Optional.of(builder(merged).build().toString());
  }

  private void checkSize(Map<String, JsonValue> wanted) {
    Sessions.Settings settings = shared.settings();
    if (shared.store() == null) {
      jar.check(
          settings.cookie(),
          sealed(wanted),
          options(),
          jar.maxSize(),
          "Keep less in the session, or set praxee.web.session.store to shared or container.");
    } else if (shared.json().object(wanted).toString().length() > settings.maxSize()) {
      throw new IllegalStateException(
          "The session would be over "
              + settings.maxSize()
              + " characters. Keep less in it, or raise praxee.web.session.max-size.");
    }
  }

  private String sealed(Map<String, JsonValue> held) {
    JsonObjectBuilder cookie =
        builder(held)
            .add("id", id)
            .add("started", started.getEpochSecond())
            .add("renewed", jar.now().getEpochSecond());
    return shared
        .seal()
        .close(shared.settings().cookie(), cookie.build().toString(), expiry(started, jar.now()));
  }

  private JsonObjectBuilder builder(Map<String, JsonValue> held) {
    return shared.json().builder().add("v", VERSION).add("values", shared.json().object(held));
  }

  private Optional<JsonObject> document(String text) {
    return shared.json().parseObject(text).filter(document -> document.getInt("v", 0) == VERSION);
  }

  private static Map<String, JsonValue> valuesOf(Optional<JsonObject> document) {
    Map<String, JsonValue> found = new LinkedHashMap<>();
    document.ifPresent(present -> found.putAll(present.getJsonObject("values")));
    return found;
  }

  /** Whoever reads the store cannot make CSRF tokens from its keys. */
  private String key() {
    return Crypto.hexDigest("SHA-256", Objects.requireNonNullElse(id, ""));
  }

  private Instant expiry(Instant began, Instant renewed) {
    return Collections.min(
        List.of(
            began.plus(shared.settings().lifetime()),
            renewed.plus(shared.settings().idleTimeout())));
  }

  private Duration remaining() {
    return Duration.between(jar.now(), expiry(started, jar.now()));
  }

  private CookieOptions options() {
    return shared.settings().persistent()
        ? CookieOptions.DEFAULT.expiresIn(remaining())
        : CookieOptions.DEFAULT;
  }
}
