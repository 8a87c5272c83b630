package io.praxee.core.internal.binding;

import io.praxee.core.internal.binding.write.View;
import io.praxee.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the values of one type. It is thread-safe. */
public interface ValueWriter {
  Schema schema();

  /** Tells whether the value is of this writer's type. */
  boolean accepts(Object value);

  /** Tells whether a value may hold a stream or an iterable, which can be written only once. */
  boolean consumesValues();

  /** Writes every attribute. What goes to a client needs a view. */
  default void write(Object value, ReplyFormat format, OutputStream out) throws IOException {
    write(value, View.WHOLE, format, out);
  }

  void write(Object value, View view, ReplyFormat format, OutputStream out) throws IOException;

  /** Reads all that {@link #write} would, so that lazy associations are loaded. */
  void preload(Object value, View view);

  /** Returns the ways in which the value breaks its schema, each with its place. */
  List<String> violations(Object value, View view);
}
