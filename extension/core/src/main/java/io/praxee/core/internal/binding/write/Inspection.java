package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.fault.Wording;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which a value that is about to be sent breaks its own schema. */
public final class Inspection {
  private static final int MOST = 100;

  private final Wording wording;
  private final List<String> found = new ArrayList<>();

  private Inspection(Wording wording) {
    this.wording = wording;
  }

  public static List<String> violations(Slot slot, Object value, View view, Wording wording) {
    Inspection inspection = new Inspection(wording);
    inspection.inspect(slot, slot.wrapper().unwrap(value), view, "", 0);
    return inspection.found;
  }

  private void inspect(Slot slot, @Nullable Object value, View view, String pointer, int depth) {
    if (value == null) {
      if (!slot.nullable() && !(slot.shape() instanceof AnyShape)) {
        add(pointer, Cause.NOT_NULL.with());
      }
      return;
    }
    slot.constraints().checks().stream()
        .filter(check -> !check.test().test(value))
        .forEach(check -> add(pointer, check.message()));
    int inner = Encoder.deeper(depth, value);
    if (slot.shape() instanceof StructShape struct) {
      members(struct, value, view, pointer, inner);
    } else if (slot.shape() instanceof UnionShape union) {
      union.structs().values().stream()
          .filter(variant -> variant.type().isInstance(value))
          .forEach(variant -> members(variant, value, view, pointer, inner));
    } else if (slot.shape() instanceof MapShape map) {
      ((Map<?, ?>) value)
          .forEach(
              (key, item) ->
                  inspect(
                      map.values(),
                      map.values().wrapper().unwrap(item),
                      view,
                      pointer + Place.segment(String.valueOf(key)),
                      inner));
    } else if (slot.shape() instanceof ListShape list) {
      int index = 0;
      for (Object item : itemsOf(value)) {
        inspect(
            list.items(),
            list.items().wrapper().unwrap(item),
            view,
            pointer + "/" + index++,
            inner);
      }
    }
  }

  private void members(StructShape struct, Object owner, View view, String pointer, int depth) {
    for (Member member : struct.members()) {
      View shown = view.within(struct.type(), member.name(), Privileges.neededFor(member));
      if (shown != null && !member.writeOnly()) {
        inspect(
            member.schema(),
            member.valueIn(owner),
            shown,
            pointer + Place.segment(member.name()),
            depth);
      }
    }
  }

  /** A stream can be read only once, so it is not inspected. */
  private static Collection<?> itemsOf(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(index -> Array.get(value, index))
          .toList();
    }
    return value instanceof Collection<?> items ? items : List.of();
  }

  private void add(String pointer, Message message) {
    if (found.size() < MOST) {
      found.add((pointer.isEmpty() ? "The body" : pointer) + ": " + wording.of(message));
    }
  }
}
