package io.praxee.jpa.internal.query;

import io.praxee.jpa.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a computed attribute what it declared, and nothing else. */
final class NeededRow implements Row {
  private final Map<String, Reader> needs;
  private final @Nullable Object[] row;

  NeededRow(Map<String, Reader> needs, @Nullable Object[] row) {
    this.needs = needs;
    this.row = row;
  }

  @Override
  public <V> V get(String path, Class<V> type) {
    return find(path, type)
        .orElseThrow(
            () -> new IllegalStateException("\"" + path + "\" is null. Read it with find()."));
  }

  @Override
  public <V> Optional<V> find(String path, Class<V> type) {
    Reader reader = needs.get(path);
    if (reader == null) {
      throw new IllegalArgumentException(
          "A computed attribute reads \""
              + path
              + "\", but needs only "
              + needs.keySet()
              + ". Declare it.");
    }
    return Optional.ofNullable(reader.read(row)).map(boxed(type)::cast);
  }

  @Override
  public <V> List<V> list(String path, Class<V> type) {
    List<?> values = get(path, List.class);
    return values.stream().map(boxed(type)::cast).toList();
  }

  @SuppressWarnings("unchecked") // int.class is a Class<Integer>.
  private static <V> Class<V> boxed(Class<V> type) {
    return type.isPrimitive() ? (Class<V>) WholeNumbers.boxed(type) : type;
  }
}
