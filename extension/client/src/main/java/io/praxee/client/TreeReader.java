package io.praxee.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Privileged;
import io.praxee.client.internal.Json;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.Layout;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import io.praxee.schema.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes Java values of a reply's plain ones. It passes over what it does not know and checks no
 * constraint, so that a server can grow. What does not fit is an {@link IllegalArgumentException}.
 *
 * @param partial whether required attributes may be missing
 */
record TreeReader(Contracts contracts, boolean partial) {

  @Nullable Object read(Slot slot, @Nullable Object plain, String at) {
    if (plain != null) {
      return slot.wrapper().wrap(value(slot, plain, at));
    }
    if (!slot.nullable() && !partial && !(slot.shape() instanceof Shape.Any)) {
      throw misfit(at, "is null");
    }
    return slot.empty();
  }

  List<@Nullable Object> items(ListShape list, @Nullable Object plain, String at) {
    if (!(plain instanceof List<?> given)) {
      throw misfit(at, "is no list");
    }
    List<@Nullable Object> items = new ArrayList<>(given.size());
    given.forEach(item -> items.add(read(list.items(), item, at + "/" + items.size())));
    return items;
  }

  private @Nullable Object value(Slot slot, Object plain, String at) {
    Shape shape = slot.shape();
    if (shape instanceof ScalarType scalar) {
      return scalar(scalar, plain, at);
    }
    if (shape instanceof StructShape struct) {
      return struct(struct, object(plain, at), at);
    }
    if (shape instanceof UnionShape union) {
      Map<?, ?> object = object(plain, at);
      StructShape variant = union.structs().get(String.valueOf(object.get(union.discriminator())));
      if (variant == null) {
        throw misfit(
            Json.below(at, union.discriminator()), "is none of " + union.structs().keySet());
      }
      return struct(variant, object, at);
    }
    if (shape instanceof ListShape list) {
      List<@Nullable Object> items = items(list, plain, at);
      return list.type() == Stream.class
          ? items.stream()
          : list.container().orElseThrow(() -> unmakeable(at, list.type())).apply(items);
    }
    if (shape instanceof MapShape map) {
      return map(map, object(plain, at), at);
    }
    if (shape instanceof AnyShape any && any.handling() == AnyShape.Handling.JSONB) {
      return contracts.jsonb().fromJson(new String(Json.write(plain), UTF_8), any.type());
    }
    if (!slot.type().raw().isInstance(plain)) {
      throw unmakeable(at, slot.type().raw());
    }
    return plain;
  }

  private static Object scalar(ScalarType type, Object plain, String at) {
    Object value =
        plain instanceof BigDecimal number
            ? type.readNumber(number.toString())
            : plain instanceof String || plain instanceof Boolean
                ? type.read(plain.toString())
                : null;
    if (value == null) {
      throw misfit(
          at,
          type.values().isEmpty()
              ? "is no " + type.type().getSimpleName()
              : "is none of " + type.values());
    }
    return value;
  }

  private Object map(MapShape map, Map<?, ?> object, String at) {
    Map<Object, @Nullable Object> entries =
        map.type().isAssignableFrom(LinkedHashMap.class) ? new LinkedHashMap<>() : new TreeMap<>();
    if (!map.type().isInstance(entries)) {
      throw unmakeable(at, map.type());
    }
    object.forEach(
        (key, item) -> {
          String place = Json.below(at, key);
          entries.put(
              scalar((ScalarType) map.keys().shape(), key, place), read(map.values(), item, place));
        });
    return entries;
  }

  private Object struct(StructShape struct, Map<?, ?> object, String at) {
    if (!struct.layout().canCreate()) {
      throw unmakeable(at, struct.type());
    }
    List<Member> members = struct.members();
    @Nullable Object[] values = new Object[members.size()];
    for (int i = 0; i < values.length; i++) {
      Member member = members.get(i);
      String place = Json.below(at, member.name());
      values[i] =
          member.property().isSettable() && object.containsKey(member.name())
              ? read(member.schema(), object.get(member.name()), place)
              : absent(member, place);
    }
    try {
      return struct.layout().create(values);
    } catch (RuntimeException refused) {
      throw new IllegalArgumentException(
          struct.name() + " refuses " + named(at) + " (" + refused + ")", refused);
    }
  }

  private @Nullable Object absent(Member member, String at) {
    Slot slot = member.schema();
    boolean withheld =
        partial
            || member.writeOnly()
            || !member.property().isSettable()
            || member.annotation(Privileged.class).isPresent();
    if (!withheld && !slot.nullable()) {
      // A reply leaves out only nulls, so an attribute with a default is from a newer contract.
      return read(slot, slot.defaultValue().orElseThrow(() -> misfit(at, "is missing")), at);
    }
    if (withheld && member.property().position() < 0) {
      return Layout.UNSET;
    }
    return slot.shape() instanceof ListShape && !slot.nullable()
        ? read(slot, List.of(), at)
        : slot.empty();
  }

  private static Map<?, ?> object(Object plain, String at) {
    if (plain instanceof Map<?, ?> object) {
      return object;
    }
    throw misfit(at, "is no object");
  }

  private static IllegalArgumentException unmakeable(String at, Class<?> type) {
    return misfit(
        at, "is a " + type.getSimpleName() + ", which the client cannot make without a Converter");
  }

  private static IllegalArgumentException misfit(String at, String cause) {
    return new IllegalArgumentException(named(at) + " " + cause);
  }

  private static String named(String at) {
    return at.isEmpty() ? "the body" : at;
  }
}
