package io.praxee;

/**
 * Reads and writes a type that is a single piece of text on the wire.
 *
 * @param <T> the type
 */
public interface Converter<T> {
  /** Returns the value, or throws {@link IllegalArgumentException}. */
  T parse(String text);

  /** Returns the text. */
  String format(T value);
}
