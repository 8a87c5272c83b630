package io.praxee.openapi.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds and reads documents that are made of maps, lists and scalars. */
public final class Trees {
  private Trees() {}

  /** Returns a mutable map of alternating names and values, without those that are null. */
  public static Map<String, Object> object(@Nullable Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      Object value = members[i + 1];
      if (value != null) {
        object.put(String.valueOf(members[i]), value);
      }
    }
    return object;
  }

  /** Returns the value itself if it is a map, and otherwise an empty one. */
  @SuppressWarnings("unchecked") // Every map of a document has text keys.
  public static Map<String, Object> asObject(@Nullable Object value) {
    return value instanceof Map<?, ?> ? (Map<String, Object>) value : new LinkedHashMap<>();
  }

  public static List<?> asList(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** Returns a member that is a map, after adding it if need be. */
  public static Map<String, Object> child(Map<String, Object> parent, String name) {
    return asObject(parent.computeIfAbsent(name, absent -> object()));
  }

  public static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  public static <T extends Map<?, ?>> @Nullable T unlessEmpty(T map) {
    return map.isEmpty() ? null : map;
  }

  public static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }

  /** Returns a deep, mutable copy that shares no part and holds only what JSON can. */
  public static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((name, member) -> copy.put(String.valueOf(name), copy(member)));
      return copy;
    }
    if (value instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(copy(item)));
      return copy;
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? value
        : value.toString();
  }
}
