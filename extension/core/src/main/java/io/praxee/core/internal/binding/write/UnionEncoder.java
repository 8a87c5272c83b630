package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.tree.Name;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.IOException;
import java.util.List;

/** Writes a sealed type's variant, with the discriminator first. */
record UnionEncoder(Name discriminator, List<Variant> variants) implements Encoder {
  @Override
  public void write(Object value, Sink sink, View view, int depth) throws IOException {
    Variant chosen = null;
    for (Variant variant : variants) {
      if (variant.type().isInstance(value)
          && (chosen == null || chosen.type().isAssignableFrom(variant.type()))) {
        chosen = variant;
      }
    }
    if (chosen == null) {
      throw new IllegalStateException(
          value.getClass().getName()
              + " is not among the subtypes in @JsonbTypeInfo. Add it there.");
    }
    sink.beginObject();
    sink.key(discriminator);
    sink.text(chosen.name());
    chosen.encoder().writeMembers(value, sink, view, depth);
    sink.endObject();
  }

  record Variant(String name, Class<?> type, StructEncoder encoder) {}
}
