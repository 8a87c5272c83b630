package io.praxee.core.internal.binding.tree;

import java.io.IOException;
import java.time.Instant;

/** Receives a value piece by piece. */
public interface Sink {
  void beginObject() throws IOException;

  void key(String key) throws IOException;

  default void key(Name name) throws IOException {
    key(name.text());
  }

  void endObject() throws IOException;

  void beginList() throws IOException;

  void endList() throws IOException;

  void text(String value) throws IOException;

  default void instant(Instant value) throws IOException {
    text(value.toString());
  }

  default void number(long value) throws IOException {
    number(Long.toString(value));
  }

  /** Writes a number that is already in JSON's notation. */
  void number(String literal) throws IOException;

  void truth(boolean value) throws IOException;

  /** Writes null. */
  void nothing() throws IOException;

  /** Tells whether the value will be written again, so that a stream in it must stay unread. */
  default boolean isRehearsal() {
    return false;
  }
}
