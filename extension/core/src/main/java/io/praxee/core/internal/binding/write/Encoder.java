package io.praxee.core.internal.binding.write;

import io.praxee.Doc;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.IOException;

/** Writes the values of one shape. */
public interface Encoder {
  @Doc("The levels of nesting in a reply. A deeper value is taken to contain itself.")
  int DEEPEST = 500;

  void write(Object value, Sink sink, View view, int depth) throws IOException;

  static int deeper(int depth, Object value) {
    if (depth >= DEEPEST) {
      throw new IllegalStateException(
          "A "
              + value.getClass().getName()
              + " is nested more than "
              + DEEPEST
              + " levels deep, and probably contains itself. Mark the way back with @JsonbTransient, or reply with a record.");
    }
    return depth + 1;
  }
}
