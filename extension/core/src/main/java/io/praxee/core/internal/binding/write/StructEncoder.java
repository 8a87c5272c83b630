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
  private Entry[] entries = new Entry[0];

  void complete(List<Entry> all) {
    entries = all.toArray(Entry[]::new);
  }

  @Override
  public void write(Object value, Sink sink, View view, int depth) throws IOException {
    sink.beginObject();
    writeMembers(value, sink, view, depth);
    sink.endObject();
  }

  void writeMembers(Object owner, Sink sink, View view, int depth) throws IOException {
    int inner = Encoder.deeper(depth, owner);
    for (Entry entry : entries) {
      View shown = view.within(entry.property().owner(), entry.name().text(), entry.privilege());
      if (shown == null) {
        continue;
      }
      Object value = entry.wrapper().unwrap(entry.property().get(owner));
      if (value != null) {
        sink.key(entry.name());
        entry.encoder().write(value, sink, shown, inner);
      } else if (entry.writesNull()) {
        sink.key(entry.name());
        sink.nothing();
      }
    }
  }

  record Entry(
      Name name,
      Property property,
      Wrapper wrapper,
      boolean writesNull,
      @Nullable String privilege,
      Encoder encoder) {}
}
