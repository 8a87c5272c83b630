package io.praxee.client;

import io.praxee.Input;
import io.praxee.Upload;
import io.praxee.client.internal.ClientSettings;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Json;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.schema.Attribute;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a payload into plain values. Unlike a reply it keeps files, and leaves out what is
 * read-only.
 */
record TreeWriter(Contracts contracts) {
  private static final int DEEPEST = ClientSettings.BINDING.limits().depth();

  @Nullable Object write(Schema schema, @Nullable Object value) {
    return write(schema, value, 0);
  }

  /** Writes a value whose place has no schema. */
  @Nullable Object writeByClass(@Nullable Object value) {
    if (value == null || value instanceof Upload) {
      return value;
    }
    Binding binding = contracts.binding();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      binding.writer(value.getClass()).write(value, binding.replyFormats().get(0), json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.parse(json.toByteArray());
  }

  String text(Object scalar) {
    if (contracts.binding().writer(scalar.getClass()).schema().shape()
        instanceof Shape.Scalar type) {
      return type.text(scalar);
    }
    throw new IllegalArgumentException(
        scalar.getClass().getSimpleName() + " is no scalar. Pass a text, a number or the like.");
  }

  private @Nullable Object write(Schema schema, @Nullable Object wrapped, int depth) {
    Object value = ((Slot) schema).wrapper().unwrap(wrapped);
    if (value == null) {
      return null;
    }
    if (depth > DEEPEST) {
      throw new IllegalArgumentException(
          "The payload has more than " + DEEPEST + " levels, or contains itself.");
    }
    Shape shape = schema.shape();
    if (shape instanceof Shape.Scalar scalar) {
      return Plain.of(((ScalarType) scalar).node(value));
    }
    if (shape instanceof Shape.Struct struct) {
      return struct(struct, value, new LinkedHashMap<>(), depth);
    }
    if (shape instanceof Shape.Union union) {
      return union(union, value, depth);
    }
    if (shape instanceof Shape.Sequence list) {
      List<@Nullable Object> items = new ArrayList<>();
      itemsOf(value).forEach(item -> items.add(write(list.items(), item, depth + 1)));
      return items;
    }
    if (shape instanceof Shape.Dictionary map) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      Shape.Scalar keys = (Shape.Scalar) map.keys().shape();
      ((Map<?, ?>) value)
          .forEach(
              (key, item) -> entries.put(keys.text(key), write(map.values(), item, depth + 1)));
      return entries;
    }
    if (shape instanceof Shape.File && value instanceof byte[] bytes) {
      return Content.file("", Content.BYTES, bytes);
    }
    return value instanceof Input input ? input.plain() : writeByClass(value);
  }

  private static Iterable<?> itemsOf(Object list) {
    return list instanceof Iterable<?> items
        ? items
        : IntStream.range(0, Array.getLength(list)).mapToObj(i -> Array.get(list, i)).toList();
  }

  private Object union(Shape.Union union, Object value, int depth) {
    Map.Entry<String, Shape.Struct> variant =
        union.variants().entrySet().stream()
            .filter(each -> each.getValue().type().isInstance(value))
            .reduce(
                (one, other) ->
                    one.getValue().type().isAssignableFrom(other.getValue().type()) ? other : one)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        value.getClass().getName() + " is no variant of " + union.name() + "."));
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put(union.discriminator(), variant.getKey());
    return struct(variant.getValue(), value, object, depth);
  }

  private Object struct(
      Shape.Struct struct, Object owner, Map<String, @Nullable Object> object, int depth) {
    for (Attribute attribute : struct.attributes()) {
      if (!attribute.readOnly() && !attribute.writeOnly()) {
        Schema schema = attribute.schema();
        Object value = write(schema, attribute.valueIn(owner), depth + 1);
        // Left out, a null would turn into the default.
        if (value != null
            || (schema.nullable()
                && (attribute.writesNull() || schema.defaultValue().isPresent()))) {
          object.put(attribute.name(), value);
        }
      }
    }
    return object;
  }
}
