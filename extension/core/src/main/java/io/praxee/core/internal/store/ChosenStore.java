package io.praxee.core.internal.store;

import io.praxee.plugin.Store;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The application's store. A plugin may hold it before a later one replaces what is behind it. */
public final class ChosenStore implements Store {
  private volatile Store chosen;

  public ChosenStore(StoreSettings settings) {
    chosen = new MemoryStore(settings, System::nanoTime);
  }

  /** Tells whether this was the first replacement. */
  public boolean replaceWith(Store store) {
    boolean first = chosen instanceof MemoryStore;
    chosen = store;
    return first;
  }

  @Override
  public Optional<Entry> get(String space, String key) {
    return chosen.get(space, key);
  }

  @Override
  public void put(String space, String key, String value, Duration lifetime) {
    chosen.put(space, key, value, lifetime);
  }

  @Override
  public boolean replace(
      String space, String key, @Nullable String expected, String value, Duration lifetime) {
    return chosen.replace(space, key, expected, value, lifetime);
  }

  @Override
  public Entry increment(String space, String key, Duration lifetime) {
    return chosen.increment(space, key, lifetime);
  }

  @Override
  public void remove(String space, String key) {
    chosen.remove(space, key);
  }
}
