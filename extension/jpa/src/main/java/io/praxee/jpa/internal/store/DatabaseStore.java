package io.praxee.jpa.internal.store;

import io.praxee.plugin.Store;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The store of several nodes. The table holds only digests of keys, which may be secrets. */
final class DatabaseStore implements Store {
  private static final long BETWEEN_SWEEPS = Duration.ofMinutes(1).toNanos();
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Database database;
  private final String namespace;
  private final AtomicLong nextSweep = new AtomicLong(System.nanoTime());

  DatabaseStore(Database database, String namespace) {
    this.database = database;
    this.namespace = namespace;
  }

  @Override
  public Optional<Entry> get(String space, String key) {
    return database.call(table -> table.get(address(space, key)));
  }

  @Override
  public void put(String space, String key, String value, Duration lifetime) {
    write(table -> table.put(address(space, key), value, millis(lifetime)));
  }

  @Override
  public boolean replace(
      String space, String key, @Nullable String expected, String value, Duration lifetime) {
    StoreTable.Address at = address(space, key);
    return write(
        table ->
            expected == null
                ? table.add(at, value, millis(lifetime))
                : table.replace(at, expected, value, millis(lifetime)));
  }

  @Override
  public Entry increment(String space, String key, Duration lifetime) {
    return write(table -> table.increment(address(space, key), millis(lifetime)));
  }

  @Override
  public void remove(String space, String key) {
    database.call(table -> table.remove(address(space, key)));
  }

  /** Only writes make the table grow, so they also start the sweeps. */
  private <T> T write(Database.Work<T> work) {
    T result = database.call(work);
    long now = System.nanoTime();
    long due = nextSweep.get();
    if (now - due >= 0 && nextSweep.compareAndSet(due, now + BETWEEN_SWEEPS)) {
      database.inBackground(StoreTable::sweep);
    }
    return result;
  }

  private StoreTable.Address address(String space, String key) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest(
                  (namespace.length() + ":" + namespace + key).getBytes(StandardCharsets.UTF_8));
      return new StoreTable.Address(space, HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** Zero is put well in the past, so that no statement that began earlier sees the entry. */
  private static long millis(Duration lifetime) {
    return lifetime.isZero() || lifetime.isNegative()
        ? -LONGEST.toMillis()
        : (lifetime.compareTo(LONGEST) > 0 ? LONGEST : lifetime).toMillis();
  }
}
