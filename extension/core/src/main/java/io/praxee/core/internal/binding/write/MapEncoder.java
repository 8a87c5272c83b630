package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.IOException;
import java.util.Map;

/** Writes a map. */
record MapEncoder(ScalarType keys, Encoder values, Wrapper wrapper) implements Encoder {
  @Override
  public void write(Object map, Sink sink, View view, int depth) throws IOException {
    int inner = Encoder.deeper(depth, map);
    sink.beginObject();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
      Object key = entry.getKey();
      sink.key(keys.type().isInstance(key) ? keys.text(key) : String.valueOf(key));
      Object value = wrapper.unwrap(entry.getValue());
      if (value == null) {
        sink.nothing();
      } else {
        values.write(value, sink, view, inner);
      }
    }
    sink.endObject();
  }
}
