package io.praxee.core.internal.store;

import io.praxee.Reply;
import io.praxee.core.internal.support.Log;
import io.praxee.plugin.Store;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The store of a single node. Each space has a limit of its own, so that none crowds another out.
 */
public final class MemoryStore implements Store {
  private static final int BYTES_OF_AN_ENTRY = 160;
  private static final long SWEEP_WHEN_FULL = Duration.ofSeconds(1).toNanos();
  private static final long SWEEP_OTHERWISE = Duration.ofMinutes(1).toNanos();
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Map<String, Space> spaces = new ConcurrentHashMap<>();
  private final long capacity;
  private final long minIdle;
  private final LongSupplier nanos;

  public MemoryStore(StoreSettings settings, LongSupplier nanos) {
    this.capacity = settings.memory();
    this.minIdle = nanosOf(settings.minIdle());
    this.nanos = nanos;
  }

  @Override
  public Optional<Entry> get(String space, String key) {
    return space(space).get(key);
  }

  @Override
  public void put(String space, String key, String value, Duration lifetime) {
    space(space).put(key, value, lifetime);
  }

  @Override
  public boolean replace(
      String space, String key, @Nullable String expected, String value, Duration lifetime) {
    return space(space).replace(key, expected, value, lifetime);
  }

  @Override
  public Entry increment(String space, String key, Duration lifetime) {
    return space(space).increment(key, lifetime);
  }

  @Override
  public void remove(String space, String key) {
    space(space).put(key, "", Duration.ZERO);
  }

  private Space space(String name) {
    return spaces.computeIfAbsent(name, Space::new);
  }

  private static long nanosOf(Duration duration) {
    return (duration.compareTo(LONGEST) > 0 ? LONGEST : duration).toNanos();
  }

  private static final class Item {
    final String value;
    final long size;
    final long ends;
    long used;

    Item(String key, String value, long used, long ends) {
      this.value = value;
      this.size = BYTES_OF_AN_ENTRY + 2L * key.length() + 2L * value.length();
      this.used = used;
      this.ends = ends;
    }
  }

  private final class Space {
    private final String name;
    private final Map<String, Item> leastUsedFirst = new LinkedHashMap<>(16, 0.75f, true);
    private long size;
    private long swept = nanos.getAsLong();
    private boolean warned;

    Space(String name) {
      this.name = name;
    }

    synchronized Optional<Entry> get(String key) {
      long now = nanos.getAsLong();
      return Optional.ofNullable(live(key, now))
          .map(item -> new Entry(item.value, Duration.ofNanos(item.ends - now)));
    }

    synchronized void put(String key, String value, Duration lifetime) {
      long now = nanos.getAsLong();
      set(key, new Item(key, value, now, now + nanosOf(lifetime)), now);
    }

    synchronized boolean replace(
        String key, @Nullable String expected, String value, Duration lifetime) {
      Item present = live(key, nanos.getAsLong());
      boolean asExpected = Objects.equals(present == null ? null : present.value, expected);
      if (asExpected) {
        put(key, value, lifetime);
      }
      return asExpected;
    }

    synchronized Entry increment(String key, Duration lifetime) {
      long now = nanos.getAsLong();
      Item present = live(key, now);
      Item next =
          present == null
              ? new Item(key, "1", now, now + nanosOf(lifetime))
              : new Item(key, Long.toString(Long.parseLong(present.value) + 1), now, present.ends);
      set(key, next, now);
      return new Entry(next.value, Duration.ofNanos(next.ends - now));
    }

    private @Nullable Item live(String key, long now) {
      Item item = leastUsedFirst.get(key);
      if (item != null && item.ends - now <= 0) {
        drop(key);
        return null;
      }
      if (item != null) {
        item.used = now;
      }
      return item;
    }

    private void set(String key, Item item, long now) {
      Item old = drop(key);
      if (item.ends - now <= 0) {
        return;
      }
      boolean fits = makeRoom(item.size, now);
      Item kept = fits ? item : old;
      if (kept != null) {
        kept.used = now;
        leastUsedFirst.put(key, kept);
        size += kept.size;
      }
      if (!fits) {
        throw Reply.serviceUnavailable()
            .header("Retry-After", "60")
            .detail("The server has no room to keep track of this request. Try again later.")
            .toException();
      }
    }

    private boolean makeRoom(long needed, long now) {
      if (now - swept >= (size + needed > capacity ? SWEEP_WHEN_FULL : SWEEP_OTHERWISE)) {
        sweep(now);
      }
      if (size + needed > capacity && !warned) {
        warned = true;
        Log.PRAXEE.warning(
            "The store's space \""
                + name
                + "\" is full, so entries are dropped early or refused. Raise praxee.store.memory, or keep the store in a database.");
      }
      Iterator<Item> items = leastUsedFirst.values().iterator();
      while (needed <= capacity && size + needed > capacity) {
        Item item = items.next();
        if (now - item.used < minIdle && item.ends - now > 0) {
          break;
        }
        items.remove();
        size -= item.size;
      }
      return size + needed <= capacity;
    }

    private void sweep(long now) {
      swept = now;
      for (Iterator<Item> items = leastUsedFirst.values().iterator(); items.hasNext(); ) {
        Item item = items.next();
        if (item.ends - now <= 0) {
          items.remove();
          size -= item.size;
        }
      }
    }

    private @Nullable Item drop(String key) {
      Item old = leastUsedFirst.remove(key);
      size -= old == null ? 0 : old.size;
      return old;
    }
  }
}
