package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a collection, an array or a stream, item by item. */
record ListEncoder(Encoder items, Wrapper wrapper) implements Encoder {
  @Override
  public void write(Object value, Sink sink, View view, int depth) throws IOException {
    int inner = Encoder.deeper(depth, value);
    sink.beginList();
    if (value instanceof Collection<?> collection) {
      writeAll(collection.iterator(), sink, view, inner);
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        writeItem(Array.get(value, i), sink, view, inner);
      }
    } else if (!sink.isRehearsal()) {
      writeOnce(value, sink, view, inner);
    }
    sink.endList();
  }

  private void writeOnce(Object value, Sink sink, View view, int depth) throws IOException {
    if (value instanceof Stream<?> stream) {
      try (stream) {
        writeAll(stream.iterator(), sink, view, depth);
      }
    } else {
      writeAll(((Iterable<?>) value).iterator(), sink, view, depth);
    }
  }

  private void writeAll(Iterator<?> all, Sink sink, View view, int depth) throws IOException {
    while (all.hasNext()) {
      writeItem(all.next(), sink, view, depth);
    }
  }

  private void writeItem(@Nullable Object wrapped, Sink sink, View view, int depth)
      throws IOException {
    Object item = wrapper.unwrap(wrapped);
    if (item == null) {
      sink.nothing();
    } else {
      items.write(item, sink, view, depth);
    }
  }
}
