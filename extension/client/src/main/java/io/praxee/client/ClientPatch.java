package io.praxee.client;

import io.praxee.Patch;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Json;
import io.praxee.schema.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to pass for an action's {@link Patch}. It is immutable.
 *
 * <pre>{@code
 * posts.update(7, ClientPatch.merge(Map.of("title", "Renamed")));
 * posts.update(7, ClientPatch.between(before, after));
 * posts.update(7, ClientPatch.of(NewPost.class).test("/title", "Old").add("/tags/-", "java"));
 * }</pre>
 *
 * @param <T> the type that is patched
 */
public sealed class ClientPatch<T> implements Patch<T> {
  private static final String MERGE = "application/merge-patch+json";

  private final String mediaType;
  private final BiFunction<Schema, TreeWriter, @Nullable Object> document;

  private ClientPatch(String mediaType, BiFunction<Schema, TreeWriter, @Nullable Object> document) {
    this.mediaType = mediaType;
    this.document = document;
  }

  /** Returns a merge patch that sets attributes by their wire names. A null removes one. */
  public static <T> ClientPatch<T> merge(Map<String, ? extends @Nullable Object> changes) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>(changes);
    return new ClientPatch<>(MERGE, (schema, trees) -> trees.writeByClass(copy));
  }

  /** Returns a merge patch of only what differs, which leaves the changes of others standing. */
  public static <T> ClientPatch<T> between(T before, T after) {
    return new ClientPatch<>(
        MERGE,
        (schema, trees) -> difference(trees.write(schema, before), trees.write(schema, after)));
  }

  /** Returns a JSON Patch with no steps yet. */
  public static <T> Steps<T> of(Class<T> type) {
    return new Steps<>(List.of());
  }

  private static @Nullable Object difference(@Nullable Object before, @Nullable Object after) {
    if (!(before instanceof Map<?, ?> old && after instanceof Map<?, ?> changed)) {
      return after;
    }
    Map<Object, @Nullable Object> patch = new LinkedHashMap<>();
    old.keySet().stream()
        .filter(key -> !changed.containsKey(key))
        .forEach(key -> patch.put(key, null));
    changed.forEach(
        (key, value) -> {
          if (!Objects.equals(old.get(key), value)) {
            patch.put(key, difference(old.get(key), value));
          }
        });
    return patch;
  }

  Content content(Schema schema, TreeWriter trees) {
    return Content.of(mediaType, Json.write(document.apply(schema, trees)));
  }

  /** Throws, as the server applies a patch. */
  @Override
  public T applyTo(T current) {
    throw ServerSide.only("apply a patch");
  }

  /**
   * A JSON Patch, whose steps apply in order, all or none. Each method returns a copy with one more
   * step, and takes JSON Pointers in wire names.
   *
   * @param <T> the type that is patched
   */
  public static final class Steps<T> extends ClientPatch<T> {
    private final List<Map<String, @Nullable Object>> steps;

    private Steps(List<Map<String, @Nullable Object>> steps) {
      super("application/json-patch+json", (schema, trees) -> trees.writeByClass(steps));
      this.steps = steps;
    }

    /** Sets an attribute, or inserts an item. A last step of {@code -} appends to a list. */
    public Steps<T> add(String pointer, @Nullable Object value) {
      return then("add", pointer, Collections.singletonMap("value", value));
    }

    /** Replaces a value that exists. */
    public Steps<T> replace(String pointer, @Nullable Object value) {
      return then("replace", pointer, Collections.singletonMap("value", value));
    }

    /** Removes a value that exists. */
    public Steps<T> remove(String pointer) {
      return then("remove", pointer, Map.of());
    }

    /** Moves a value. */
    public Steps<T> move(String from, String to) {
      return then("move", to, Map.of("from", from));
    }

    /** Copies a value. */
    public Steps<T> copy(String from, String to) {
      return then("copy", to, Map.of("from", from));
    }

    /** Makes the patch fail with 409 unless the value is there. */
    public Steps<T> test(String pointer, @Nullable Object value) {
      return then("test", pointer, Collections.singletonMap("value", value));
    }

    private Steps<T> then(
        String operation, String pointer, Map<String, ? extends @Nullable Object> rest) {
      Map<String, @Nullable Object> step = new LinkedHashMap<>();
      step.put("op", operation);
      step.put("path", pointer);
      step.putAll(rest);
      return new Steps<>(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }
  }
}
