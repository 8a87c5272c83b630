package io.praxee.core.internal.binding;

import io.praxee.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the values of one type. It is thread-safe. */
public interface ValueWriter {
  Schema schema();

  /** Tells whether the value is of this writer's type. */
  boolean accepts(Object value);

  void write(Object value, ReplyFormat format, OutputStream out) throws IOException;

  /** Reads all that {@link #write} would, so that lazy associations are loaded. */
  void preload(Object value);

  /** Returns the ways in which the value breaks its schema, each with its place. */
  List<String> violations(Object value);
}
