package io.praxee.views.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.praxee.Doc;
import io.praxee.views.internal.text.Markup;
import java.net.URI;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The fragment cache. It lives in memory, so a deployment with other templates starts empty. */
public final class Fragments {
  private static final int ENTRY_OVERHEAD = 200;

  @Doc("The levels of nesting in a cached fragment's key.")
  private static final int DEEPEST_KEY = 20;

  private final Accessors accessors;
  private final Cache<String, Markup> stored;

  public Fragments(long size, Accessors accessors) {
    this.accessors = accessors;
    stored =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(size)
            .<String, Markup>weigher(
                (key, value) -> ENTRY_OVERHEAD + key.length() + value.markup().length())
            .build();
  }

  public @Nullable Markup find(String key) {
    return stored.getIfPresent(key);
  }

  public void store(String key, Markup fragment) {
    stored.put(key, fragment);
  }

  /** Returns a text that changes whenever the value does. */
  public String keyOf(@Nullable Object value) {
    StringBuilder key = new StringBuilder();
    append(value, key, 0);
    return key.toString();
  }

  private void append(@Nullable Object value, StringBuilder key, int depth) {
    if (value == null) {
      key.append('-');
    } else if (isPlain(value)) {
      // With its length, so that "a", "bc" is not "ab", "c".
      String text = value.toString();
      key.append(text.length()).append(':').append(text);
    } else if (depth == DEEPEST_KEY) {
      throw new IllegalArgumentException("A cache key is nested too deep. Use ids and versions.");
    } else {
      key.append('(');
      partsOf(value).forEach(part -> append(part, key, depth + 1));
      key.append(')');
    }
  }

  private static boolean isPlain(Object value) {
    return value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum<?>
        || value instanceof TemporalAccessor
        || value instanceof UUID
        || value instanceof URI
        || value instanceof Locale;
  }

  @SuppressWarnings("JavaUtilDate") // Entities have such versions.
  private Collection<?> partsOf(Object value) {
    if (value instanceof Collection<?> items) {
      return items;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
          .toList();
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof Date date) {
      return List.of(date instanceof java.sql.Timestamp exact ? exact.toString() : date.getTime());
    }
    Set<String> names = accessors.names(value);
    String version = names.contains("version") ? "version" : "updatedAt";
    boolean versioned =
        names.contains("id") && names.contains(version) && accessors.read(value, "id") != null;
    if (!versioned && !value.getClass().isRecord()) {
      throw new IllegalArgumentException(
          "A "
              + value.getClass().getSimpleName()
              + " is no cache key. Give it an id and a version or updatedAt, or pass a list of the values that the fragment depends on.");
    }
    List<@Nullable Object> parts = new ArrayList<>(List.of(value.getClass().getName()));
    (versioned ? List.of("id", version) : names)
        .forEach(name -> parts.add(accessors.read(value, name)));
    return parts;
  }
}
