package io.praxee.web.internal.session;

import io.praxee.Reply;
import io.praxee.plugin.Store;
import io.praxee.plugin.Visit;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Sessions in the store that all nodes share. */
public final class SharedSessions implements SessionStore {
  private static final String SPACE = "sessions";
  private static final int ATTEMPTS = 100;

  private final Store store;

  public SharedSessions(Store store) {
    this.store = store;
  }

  @Override
  public Optional<String> read(Visit visit, String key) {
    return store.get(SPACE, key).map(Store.Entry::value);
  }

  @Override
  public void update(
      Visit visit, String key, UnaryOperator<Optional<String>> change, Duration lifetime) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<String> before = read(visit, key);
      Optional<String> after = change.apply(before);
      if ((before.isEmpty() && after.isEmpty())
          || store.replace(
              SPACE,
              key,
              before.orElse(null),
              after.orElse(""),
              after.isEmpty() ? Duration.ZERO : lifetime)) {
        return;
      }
    }
    throw Reply.serviceUnavailable()
        .detail("Too many requests are changing this session at once.")
        .toException();
  }

  @Override
  public void end(Visit visit, String key) {
    store.remove(SPACE, key);
  }
}
