package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.schema.Property;
import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.binding.tree.Name;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a record or a bean. It gets its members after it is made, as they may lead back to it. */
final class StructEncoder implements Encoder {
  /** Until it is compiled, a handle takes a stack frame for each member. */
  private static final int DEEPEST_UNROLLED = 8;

  private List<Entry> entries = List.of();
  private Unrolled unrolled = new Unrolled(entries);

  void complete(List<Entry> all) {
    entries = all;
    unrolled = new Unrolled(all);
  }

  @Override
  public void write(Object value, Sink sink, View view, int depth) throws IOException {
    sink.beginObject();
    writeMembers(value, sink, view, depth);
    sink.endObject();
  }

  void writeMembers(Object owner, Sink sink, View view, int depth) throws IOException {
    int inner = Encoder.deeper(depth, owner);
    if (depth < DEEPEST_UNROLLED) {
      unrolled.write(owner, sink, view, inner);
      return;
    }
    for (Entry entry : entries) {
      entry.write(owner, sink, view, inner);
    }
  }

  record Entry(
      Name name,
      Property property,
      Wrapper wrapper,
      boolean writesNull,
      @Nullable String privilege,
      Encoder encoder) {
    void write(Object owner, Sink sink, View view, int depth) throws IOException {
      View shown = view.within(property.owner(), name.text(), privilege);
      if (shown == null) {
        return;
      }
      Object value = wrapper.unwrap(property.get(owner));
      if (value != null) {
        sink.key(name);
        encoder.write(value, sink, shown, depth);
      } else if (writesNull) {
        sink.key(name);
        sink.nothing();
      }
    }
  }
}
