package io.praxee.views.internal.templates;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of one call. A compiled template asks with {@code getOrDefault} for a parameter that
 * has a default, and with {@code get} for any other, which would otherwise be null without a word.
 */
final class Arguments extends AbstractMap<String, @Nullable Object> {
  private final String file;
  private final Map<String, @Nullable Object> values;

  Arguments(String file, Map<String, @Nullable Object> values) {
    this.file = file;
    this.values = values;
  }

  @Override
  public @Nullable Object get(Object name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException(
          file
              + " has no value for its parameter \""
              + name
              + "\". Pass one, or give it a default.");
    }
    return values.get(name);
  }

  @Override
  public @Nullable Object getOrDefault(Object name, @Nullable Object fallback) {
    return values.getOrDefault(name, fallback);
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return values.entrySet();
  }
}
