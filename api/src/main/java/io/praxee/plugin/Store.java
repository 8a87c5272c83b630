package io.praxee.plugin;

import io.praxee.ReplyException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Short-lived state that all nodes of an application share: operations, idempotency keys, rate
 * limits, and whatever a plugin adds. It is this node's memory unless a plugin replaces it.
 *
 * <p>Every method is atomic, thread-safe and outside the caller's transaction. An entry whose
 * lifetime has passed is absent. A store that is full or out of reach promptly throws a {@link
 * ReplyException} with status 503; a write that ends so may still have happened.
 *
 * <p>A space, such as {@code sessions}, keeps one user's keys apart from another's, and has at most
 * 64 characters. A key is any text. Start each value with the version of its format.
 *
 * <pre>{@code
 * boolean first = store.replace("welcomes", user, null, "1", Duration.ofDays(30));
 * }</pre>
 */
public interface Store {
  /** Returns an entry. */
  Optional<Entry> get(String space, String key);

  /** Sets an entry, whatever it held. */
  void put(String space, String key, String value, Duration lifetime);

  /**
   * Sets an entry if it holds what is expected, and tells whether it did. A lifetime of zero
   * removes it.
   *
   * @param expected the present value, or null for an entry that must be absent
   */
  boolean replace(
      String space, String key, @Nullable String expected, String value, Duration lifetime);

  /**
   * Adds one to a decimal number, and returns the result. An absent entry becomes {@code 1} with
   * that lifetime; a present one keeps the time at which it ends.
   */
  Entry increment(String space, String key, Duration lifetime);

  /** Removes an entry, if there is one. */
  void remove(String space, String key);

  /**
   * What a key holds.
   *
   * @param value the text
   * @param remaining how much longer it lasts, by the store's own clock
   */
  record Entry(String value, Duration remaining) {}
}
