package io.praxee.web.internal.session;

import io.praxee.web.Session;
import io.praxee.web.internal.text.JsonValues;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The injectable session. It reports each use that could act for a user, or log one in or out. */
public final class CurrentSession implements Session {
  private final Supplier<RequestSession> session;
  private final JsonValues json;
  private final Runnable identityUsed;

  public CurrentSession(Supplier<RequestSession> session, JsonValues json, Runnable identityUsed) {
    this.session = session;
    this.json = json;
    this.identityUsed = identityUsed;
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    return json.as(forReading().values().get(key), type);
  }

  @Override
  public Set<String> keys() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(forReading().values().keySet()));
  }

  @Override
  public void put(String key, Object value) {
    identityUsed.run();
    session.get().put(key, json.of(value));
  }

  @Override
  public void remove(String key) {
    forReading().remove(key);
  }

  @Override
  public void reset() {
    identityUsed.run();
    session.get().reset();
  }

  private RequestSession forReading() {
    RequestSession current = session.get();
    if (current.exists()) {
      identityUsed.run();
    }
    return current;
  }
}
